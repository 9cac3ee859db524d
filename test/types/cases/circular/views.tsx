// oxlint-disable import/no-cycle -- the cycle is what is tested
import type { LiveRoute, ParamsOf, RouteName, RoutePath, Target } from 'espalier';
import 'espalier/dom';
import { html, LitElement } from 'lit';
import { typeOf } from '../expect.js';
import { router } from './routes.js';

export class UserElement extends LitElement {
  declare route: LiveRoute<'/users/:id'>;
  home = router.href({ to: '/login' });
  static link = { to: '/login' } satisfies Target;

  override render() {
    const { id } = this.route.params.value;
    return html`<espalier-link .to=${{ to: '/users/:id/posts', params: { id } } satisfies Target}></espalier-link>`;
  }
}

export function userFunction(route: LiveRoute<'/users/:id/posts'>) {
  typeOf(route.data.value).is<{ user: { id: number; name: string }; posts: string[] }>();
  const link = document.createElement('espalier-link');
  // error: Did you mean '"/login"'?
  link.to = { to: '/logim' };
  return Object.assign(link, { title: route.router.href({ to: '/lazy/element' }) });
}

// As a binding declares them.
declare function Link<To extends RoutePath = never>(props: { target: Target<To> }): null;
declare function useParams<Name extends RouteName>(name: Name): ParamsOf<Name>;

export const UserComponent = () => <Link target={{ to: '/users/:id', params: useParams('/users/:id') }} />;

declare const inline: LiveRoute<'/inline/:key'>;
typeOf(inline.data.value).is<{ key: string; length: number; mixed: Date; link: string }>();
