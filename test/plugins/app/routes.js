// The app, free of any binding: `view` turns `{ id, markup, shadow, onMount }` into a component.

const filler = (height = 3000) => `<div style="height: ${height}px"></div>`;
const box = (attributes, content = filler(1000)) =>
  `<div ${attributes} style="height: 100px; overflow: auto">${content}</div>`;
const outlet = (name = 'primary') => `<div data-outlet="${name}"></div>`;
const open = (outlets) => `onclick='router.navigate({ outlets: ${JSON.stringify(outlets)} })'`;

/** What the app waits for until a test calls `release(name)`. */
const gates = new Map();
const gate = (name) => new Promise((resolve) => gates.set(name, resolve));
window.isWaiting = (name) => gates.has(name);
window.release = (name, value = true) => {
  gates.get(name)(value);
  gates.delete(name);
};

/** The lazy things that were asked for, in order. */
window.loads = [];
const lazy = (name, make) => async () => {
  window.loads.push(name);
  return make();
};

export const shell = {
  id: 'shell',
  markup: `
    <nav>
      <a id="to-a" href="/a">A</a> <a id="to-b" href="/b">B</a> <a id="to-slow" href="/slow">Slow</a>
      <button id="open-side" ${open({ side: 'thread/1' })}>Side</button>
      <button id="open-modal" ${open({ modal: 'share' })}>Share</button>
      <input id="search" aria-label="Search" oninput="router.navigate(['/item', this.value])">
      <input id="jump" aria-label="Jump" onkeydown="event.key === 'Enter' && router.navigateByUrl(this.value)">
      <div id="menu">${filler(500)}</div>
    </nav>
    <main id="main">${outlet()}</main>
    <aside id="aside">${outlet('side')}</aside>
    ${outlet('modal')}`,
};

export function createRoutes(view) {
  const page = (id, markup = '', more) => view({ id, markup: `<h1 id="${id}-title">${id}</h1>${markup}`, ...more });
  const long = (id) => `
    <a id="${id}-jump" href="#${id}-end" style="position: fixed; top: 0; left: 300px">End</a>
    <a id="${id}-slow" href="/slow" style="position: fixed; top: 0; left: 400px">Slow</a>
    <button id="${id}-side" ${open({ side: 'thread/1' })}>Side</button>
    <input id="${id}-filter" aria-label="Filter" oninput="router.navigate({ queryParams: { q: this.value } })">
    ${box(`id="${id}-box"`)} ${box('class="plain"')} ${filler(2000)} <p id="${id}-end">End</p> ${filler()}`;
  const late = (root) =>
    gate('late').then(() => {
      root.querySelector('#late-content').innerHTML =
        `${box('id="late-box"')}${filler()}<p id="late-end">End</p>${filler()}`;
    });
  /** Each call shifts the container to another place in the markup. */
  const wander = (root) => {
    const depth = (sessionStorage.depth = Number(sessionStorage.depth ?? 0) + 1);
    root.querySelector('div').innerHTML = '<div>'.repeat(depth) + box('class="named" data-scroll-name="my list/1"');
  };
  const showModal = (root) => root.querySelector('dialog').showModal();
  const dialog = (id, markup, more) =>
    view({ id, markup: `<dialog><h2>${id}</h2>${markup}</dialog>`, onMount: showModal, ...more });
  const folders = [
    { path: '', pathMatch: 'full', loadComponent: lazy('folder', () => page('folder')) },
    { path: ':name', loadChildren: lazy('folders', () => folders) },
  ];
  const endless = () => ['x', 'y'].map((path) => ({ path, loadChildren: lazy('endless', endless) }));

  return [
    { path: 'a', title: 'Page A', component: page('a', long('a')) },
    { path: 'b', title: 'Page B', component: page('b', long('b')) },
    {
      path: 'item/:id',
      title: ({ params }) => `Item ${params.id}`,
      component: page('item', long('item') + box('id="tree" data-scroll-keep')),
    },
    {
      path: 'kept/:id?',
      title: 'Kept',
      keepAlive: true,
      component: page('kept', `${long('kept')}<a id="kept-link" href="/a">A</a>`),
    },
    {
      path: 'shadow',
      title: 'Shadow',
      component: page('shadow', long('shadow') + outlet(), { shadow: true }),
      children: [
        { path: '', component: page('outer', '', { shadow: true }) },
        { path: 'inner', component: page('inner', '', { shadow: true }) },
      ],
    },
    { path: 'late', component: page('late', '<div id="late-content"></div>', { onMount: late }) },
    { path: 'named', component: page('named', '<div></div>', { onMount: wander }) },
    {
      path: 'tabs',
      title: 'Tabs',
      component: page('tabs', `<a id="to-two" href="/tabs/two">Two</a>${outlet()}${filler()}`),
      children: [
        { path: 'one', component: page('one') },
        { path: 'two', component: view({ id: 'two', markup: 'No heading' }) },
      ],
    },
    { path: 'form', component: page('form', '<input id="name" aria-label="Name" autofocus>') },
    {
      path: 'own',
      component: page('own', '<button id="mine">Mine</button>', {
        onMount: (root) => root.querySelector('#mine').focus(),
      }),
    },
    { path: 'guarded', component: page('guarded', filler()), canDeactivate: [() => window.mayLeave ?? false] },
    {
      path: 'moved',
      component: page('moved', filler()),
      canActivate: [(route, state, { router }) => !sessionStorage.hasMoved || router.parseUrl('/b')],
    },
    {
      path: 'slow',
      title: 'Slow',
      component: page('slow', filler()),
      pendingComponent: page('pending'),
      canActivate: [() => gate('slow')],
    },
    {
      path: 'broken',
      component: page('fixed'),
      errorComponent: page('error', filler()),
      resolve: { data: () => Promise.reject(new Error('Broken')) },
    },

    {
      path: 'thread/:id',
      outlet: 'side',
      title: 'Thread',
      component: page('thread', `<button id="close-side" ${open({ side: null })}>Close</button>${filler(1000)}`),
    },
    {
      path: 'share',
      outlet: 'modal',
      title: 'Share',
      component: dialog('share', `<button id="close-modal" ${open({ modal: null })}>Close</button>`),
    },
    {
      path: 'deep',
      outlet: 'modal',
      title: 'Deep',
      component: dialog('deep', '<button>OK</button>', { shadow: true }),
    },

    {
      path: 'links',
      component: page(
        'links',
        `
      <p><a id="link-one" href="${window.setup.hash ? '#' : ''}/lazy/one">One</a> <a id="link-failing" href="/failing">Failing</a> <a id="link-nowhere" href="/no/where">Nowhere</a>
      <p id="skipped"><a href="/unwanted" download>File</a> <a href="/unwanted" target="_blank">Tab</a> <a href="mailto:x@example.test">Mail</a>
        <span data-preload="false"><a href="/unwanted">No</a></span>
      <p>${outlet()} ${filler()} <a id="link-far" href="/far">Far</a>`,
      ),
      children: [
        { path: '', component: view({ id: 'no-links', markup: '' }) },
        {
          path: 'shadow',
          component: page(
            'shadow-links',
            '<a id="link-first" href="/a">A</a> <a id="link-two" href="/lazy/two">Two</a>',
            { shadow: true },
          ),
        },
      ],
    },
    {
      path: 'lazy',
      loadChildren: lazy('lazy', () => [
        {
          path: 'one',
          loadComponent: lazy('one', () => page('lazy-one')),
          canActivate: [() => window.loads.push('guard') > 0],
        },
        { path: 'two', loadComponent: lazy('two', () => page('lazy-two')) },
      ]),
    },
    {
      path: 'failing',
      loadComponent: lazy('failing', () =>
        window.isRepaired ? page('repaired') : Promise.reject(new Error('Offline')),
      ),
    },
    { path: 'far', loadComponent: lazy('far', () => page('far')) },
    { path: 'unwanted', data: { preload: false }, loadComponent: lazy('unwanted', () => page('unwanted')) },
    { path: 'folders', loadChildren: lazy('folders', () => folders) },
    { path: 'endless', loadChildren: lazy('endless', endless) },
  ];
}
