import { createRouter, memoryHistory } from 'espalier';
import * as vue from 'espalier/vue';
import { EspalierPlugin, Link, Outlet } from 'espalier/vue';
import { createApp, h } from 'vue';
import { typeOf } from '../expect.js';
import { routes } from './routes.js';

createApp(Outlet).use(EspalierPlugin, createRouter({ routes, history: memoryHistory() }));
// error: No overload matches
createApp(Outlet).use(EspalierPlugin, routes);

h(Outlet, { name: 'side' });
h(Link, { to: { to: '/users/:id', params: { id: 7 } } }, () => 'User');
// error: No overload matches
h(Link, { to: { to: '/logim' } });

// A template is checked as a call of the component's constructor.
new Link({ to: '../edit', exact: true, target: '_blank', class: 'menu' });
new Link({ to: { to: '/users/:id', params: { id: 7 } }, options: { replaceUrl: true } });
// error: Did you mean '"/login"'?
new Link({ to: { to: '/logim' } });
// error: Property 'params' is missing
new Link({ to: { to: '/users/:id' } });
// error: 'sidebar' does not exist
new Link({ to: { outlets: { sidebar: null } } });

typeOf(vue.useParams('/users/:id').value).is<{ id: number }>();
typeOf(vue.useRouteData('/users/:id').value.name).is<string>();
typeOf(vue.useRoute('/users/:id/(side:chat/:room)').value.params).is<{ id: number; room: string }>();
vue.useParsedQuery('/users/:id').value.page?.toFixed();
vue.useLink(() => ({ to: '/users/:id', params: { id: 7 } }));
// error: '"/usres"' is not assignable
vue.useParams('/usres');
// error: read-only
vue.useQueryParams().value = {};
// error: "/logim"
vue.useLink({ to: '/logim' });
