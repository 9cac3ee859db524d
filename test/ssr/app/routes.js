export const AWKWARD = '</script><script>window.isHacked = true</script><!-- \u2028 $& é';

/** One table for both frameworks. `view(render)` makes a component, and `context.calls` lists the resolvers that ran. */
export function optionsFor({ h, Link, Outlet, view }) {
  const counted =
    (name, resolver) =>
    async (route, _state, { context }) => {
      context.calls.push(name);
      await context.wait?.();
      return resolver(route, context);
    };
  const fail = (error) => counted('fail', () => Promise.reject(error));
  const link = (to, text) => h(Link, { to }, text);

  const Shell = view(() =>
    h('div', null, link({ outlets: { side: 'chat' } }, 'Chat'), h(Outlet), h(Outlet, { name: 'side' })),
  );
  const User = view(({ data }) =>
    h('main', null, `${data.user.name} ${data.user.since.getTime()}`, link('../2', 'Next'), h(Outlet)),
  );
  const Note = view(({ data }) => h('p', null, data.note));
  const errorComponent = view(({ error }) => h('p', null, `${error.status}: ${error.message}`));

  const routes = [
    { path: '', pathMatch: 'full', redirectTo: 'users/1' },
    {
      path: 'users/:id',
      component: User,
      title: counted('title', ({ params }) => `User ${params.id}`),
      resolve: {
        user: counted('user', ({ params }, { visitor }) => ({ name: `${visitor}-${params.id}`, since: new Date(5) })),
      },
      children: [{ path: '', loadComponent: async () => Note, resolve: { note: counted('note', () => AWKWARD) } }],
    },
    {
      path: 'chat',
      outlet: 'side',
      loadChildren: async () => [{ path: '', component: Note, resolve: { note: counted('chat', () => 'Hello') } }],
    },
    {
      path: 'gone',
      component: Note,
      errorComponent,
      resolve: { note: fail(Object.assign(new Error('Gone'), { status: 410 })) },
    },
    { path: 'broken', component: Note, errorComponent, resolve: { note: fail(new Error('password')) } },
    { path: 'fatal', component: Note, resolve: { note: fail(new Error('password')) } },
    { path: 'private', component: Note, canActivate: [(_route, _state, { context }) => context.visitor === 'client'] },
    { path: '**', component: Note, data: { note: 'Not found' } },
  ];
  return { Shell, routes };
}
