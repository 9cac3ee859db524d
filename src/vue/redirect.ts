import { defineComponent, watchPostEffect, type PublicProps } from 'vue';
import type { RoutePath } from '../api/infer/target.js';
import { fullPathOf } from '../match/placed-route.js';
import { warnInDevelopment } from '../support/warnings.js';
import { createRedirector, type RedirectProps } from '../view/redirect.js';
import { useIsServer, useLiveRoute, useStore } from './context.js';

/** Goes to `to` in place of the present history entry, once it is on the page. On a server it does nothing. */
export const Redirect = /* @__PURE__ */ defineComponent(
  (props: RedirectProps) => {
    const route = useLiveRoute('<Redirect>');
    const redirector = createRedirector(route);
    const visit = useStore(redirector.visit);
    if (useIsServer()) warnInDevelopment('redirect-on-server', fullPathOf(route.snapshot));
    // After the render, which may have removed this component from a view that shows again.
    watchPostEffect(() => {
      if (visit.value !== undefined) redirector.redirect(props.to, props.options);
    });
    return () => null;
  },
  { name: 'Redirect', props: { to: null, options: Object } },
) as unknown as new <To extends RoutePath = never>(
  props: RedirectProps<To> & PublicProps,
) => { $props: RedirectProps<To> & PublicProps };
