import type { CanActivateFn } from 'espalier';

/** Lets a member through, and sends anyone else to sign in, in the language of the URL that they asked for. */
export const requireSignIn: CanActivateFn = ({ params }, { url }, { context, router }) =>
  context.session.handle !== null ||
  router.createUrlTree(`/${params.lang ?? ''}/sign-in`, { queryParams: { returnUrl: url } });
