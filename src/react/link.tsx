import {
  forwardRef,
  memo,
  useMemo,
  useState,
  type ComponentPropsWithRef,
  type ForwardedRef,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { RoutePath, Target } from '../api/infer/target.js';
import type { HrefTarget, LooseTarget } from '../api/target.js';
import { EMPTY, isPlainObject, sameEntries, sameItems } from '../support/records.js';
import { createLink, type LinkOptions, type LinkState } from '../view/link.js';
import { useLiveRoute, useStore } from './context.js';

export interface LinkProps<To extends string = RoutePath> extends Omit<ComponentPropsWithRef<'a'>, 'href'> {
  readonly to: Target<To>;
  /** Active only on this very URL. By default a link is also active below it. */
  readonly exact?: boolean | undefined;
  /** The class names while active. Default: 'active'. */
  readonly activeClass?: string | undefined;
  /** The extras of `navigate`, and finer rules for when the link is active. */
  readonly options?: LinkOptions | undefined;
}

interface LinkTools extends LinkState {
  /** The navigation that `follow` has started is under way. */
  readonly isPending: boolean;
  /** A click handler. It navigates, unless the click is one for the browser. */
  readonly follow: (event: MouseEvent) => void;
}

/** What `<Link>` is made of, for a link component of your own. */
export function useLink<To extends RoutePath = never>(to: Target<To>, options?: LinkOptions): LinkTools;
export function useLink(to: LooseTarget | HrefTarget, options: LinkOptions = EMPTY): LinkTools {
  const route = useLiveRoute('A link');
  const link = useMemo(() => createLink(route, to, options), [route, to, options]);
  const [isPending, setPending] = useState(false);
  return {
    ...useStore(link.state, link.serverState),
    isPending,
    follow: (event) => link.follow(event, event.currentTarget, setPending),
  };
}

function Anchor(
  { to, exact, activeClass = 'active', options, ...props }: Omit<LinkProps, 'ref'>,
  ref: ForwardedRef<HTMLAnchorElement>,
): ReactNode {
  const { href, isActive, isPending, follow } = useLink(
    to,
    useMemo(() => ({ exact, ...options }), [exact, options]),
  );
  return (
    <a
      data-pending={isPending ? '' : undefined}
      {...props}
      ref={ref}
      href={href}
      className={[props.className, isActive && activeClass].filter(Boolean).join(' ') || undefined}
      aria-current={isActive ? (props['aria-current'] ?? 'page') : undefined}
      onClick={(event) => {
        props.onClick?.(event);
        follow(event);
      }}
    />
  );
}

/** An `<a>` that leads to `to`. It has `data-pending` on the way, and a class and `aria-current` while that is shown. */
export const Link = /* @__PURE__ */ memo(/* @__PURE__ */ forwardRef(Anchor), sameProps) as <
  To extends RoutePath = never,
>(
  props: LinkProps<To>,
) => ReactNode;

/** A target is mostly written in place, so it is another object in each render of its parent. */
function sameProps(
  { to, options, ...rest }: LinkProps,
  { to: nextTo, options: nextOptions, ...next }: LinkProps,
): boolean {
  return sameEntries(rest, next) && sameLiteral(to, nextTo) && sameLiteral(options, nextOptions);
}

/** `state` and `info` may hold anything, cycles included. */
const MAX_DEPTH = 6;

function sameLiteral(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  const same = (left: unknown, right: unknown): boolean => sameLiteral(left, right, depth + 1);
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b, same);
  // The order of keys is the order in the URL.
  return isPlainObject(a) && isPlainObject(b) && sameItems(Object.keys(a), Object.keys(b)) && sameEntries(a, b, same);
}
