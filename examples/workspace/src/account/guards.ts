import type { CanActivateFn } from 'espalier';

/** Lets a member through, and sends anyone else to sign in, in the language of the URL that they asked for. */
export const requireSignIn: CanActivateFn<'/:lang(en|fr)?/account'> = ({ params }, { url }, { context, router }) =>
  context.session.handle !== null ||
  router.createUrlTree({
    to: '/:lang(en|fr)?/sign-in',
    params: { lang: params.lang },
    queryParams: { returnUrl: url },
    outlets: { inbox: null, updates: null, modal: null },
  });
