import { useEffect, useMemo } from 'react';
import type { RoutePath } from '../api/infer/target.js';
import { fullPathOf } from '../match/placed-route.js';
import { warnInDevelopment } from '../support/warnings.js';
import { createRedirector, type RedirectProps } from '../view/redirect.js';
import { useLiveRoute, useStore } from './context.js';

/** Goes to `to` in place of the present history entry, once it is on the page. On a server it does nothing. */
export function Redirect<To extends RoutePath = never>(props: RedirectProps<To>): null;
export function Redirect({ to, options }: RedirectProps): null {
  const route = useLiveRoute('<Redirect>');
  const redirector = useMemo(() => createRedirector(route), [route]);
  const visit = useStore(redirector.visit);
  if (typeof document === 'undefined') warnInDevelopment('redirect-on-server', fullPathOf(route.snapshot));
  useEffect(() => {
    if (visit !== undefined) redirector.redirect(to, options);
  }, [redirector, visit, to, options]);
  return null;
}
