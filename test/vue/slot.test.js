import { createRouter, memoryHistory } from 'espalier';
import { EspalierPlugin, Outlet } from 'espalier/vue';
import { describe, expect, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { expectText, go } from '../bindings/support.js';
import { useVueApp } from './support.js';

const open = useVueApp('development');

/**
 * Both of its outlets have `wrappers` around their view, from the outside in; 'key' keys it by its path.
 * Leaving waits while `isHeld` is set.
 */
function wrapped({ h, KeepAlive, Outlet, Suspense, Transition, ...vue }, wrappers) {
  window.log = [];
  const onLeave = (_, done) => (window.isHeld ? (window.finish = done) : setTimeout(done));
  const wrap = {
    'out-in': (inner) => h(Transition, { mode: 'out-in', css: false, onLeave }, inner),
    Transition: (inner) => h(Transition, { css: false, onLeave }, inner),
    KeepAlive: (inner) => h(KeepAlive, null, [inner()]),
    Suspense: (inner) => h(Suspense, { timeout: 0 }, { default: inner, fallback: () => h('p', 'spinner') }),
  };
  const outlet = () =>
    h(Outlet, null, ({ Component, route }) =>
      wrappers
        .filter((name) => name !== 'key')
        .reduceRight(
          (inner, name) => () => wrap[name](inner),
          () =>
            Component
              ? h(Component, wrappers.includes('key') ? { key: route.routeConfig?.path } : null)
              : h(vue.Comment),
        )(),
    );
  const page = (name, more) => ({
    setup() {
      for (const hook of ['Mounted', 'Activated', 'Deactivated', 'Unmounted'])
        vue[`on${hook}`](() => log.push(`${name} ${hook}`));
      return () => h('div', [name === 'app' ? '' : name, more?.()]);
    },
  });
  const box = () => [h('input'), h('nav', { style: 'height:50px;overflow:auto' }, h('p', { style: 'height:900px' }))];
  const wait = () => new Promise((resolve) => (window.answer = resolve));
  const children = [
    { path: 'list', component: page('list', box), keepAlive: true },
    { path: 'other', component: page('other') },
  ];
  const routes = [
    { path: 'app', component: page('app', outlet), children },
    { path: 'away', component: page('away') },
    { path: 'async', component: { setup: () => wait().then(() => () => h('p', 'ready')) }, keepAlive: true },
    { path: 'guarded', component: page('guarded'), canActivate: [wait], pendingComponent: page('pending') },
  ];
  return { routes, App: outlet };
}

const logOf = (page, name) =>
  page.evaluate((own) => log.filter((line) => line.startsWith(own)).map((line) => line.split(' ')[1]), name);

const STACKS = [
  [],
  ['out-in'],
  ['Transition'],
  ['Suspense'],
  ['out-in', 'Suspense'],
  ['out-in', 'KeepAlive', 'Suspense'],
  ['out-in', 'KeepAlive', 'key'],
];

describe.each(STACKS.map((stack) => [stack]))('inside %j', (wrappers) => {
  test('a kept or covered view comes back with its input and scroll, and ends once', async () => {
    const page = await open('/app/list', wrapped, wrappers);
    await page.fill('input', 'hats');
    await page.$eval('nav', (box) => (box.scrollTop = 300));
    async function expectAsLeft() {
      await expectText(page, 'list');
      expect([await page.inputValue('input'), await page.$eval('nav', (box) => box.scrollTop)]).toEqual(['hats', 300]);
    }

    for (const stops of [['/app/other'], ['/away'], ['/app/other', '/away'], ['/away', '/app/other']]) {
      for (const stop of stops) {
        await go(page, stop);
        await expectText(page, stop.split('/').at(-1));
      }
      await go(page, '/app/list');
      await expectAsLeft();
    }
    await page.evaluate('void router.navigateByUrl("/guarded")');
    await expectText(page, 'pending');
    await page.evaluate('answer(false)');
    await expectAsLeft();

    await go(page, '/away');
    await expectText(page, 'away');
    await page.evaluate('router.clearKeptViews()');
    const lifeOf = async (name) => (await logOf(page, name)).filter((hook) => /ounted/.test(hook));
    await expect.poll(() => lifeOf('list')).toEqual(['Mounted', 'Unmounted']);
    expect(await lifeOf('other')).toEqual(Array.from({ length: 3 }, () => ['Mounted', 'Unmounted']).flat());
  });
});

test('a kept view hears when it is hidden and shown, and ends with the app', async () => {
  const page = await open('/app/list', wrapped, ['out-in']);
  for (const name of ['other', 'list', 'other']) {
    await go(page, `/app/${name}`);
    await expectText(page, name);
  }
  await page.evaluate('app.unmount()');
  const expected = ['Mounted', 'Activated', 'Deactivated', 'Activated', 'Deactivated', 'Unmounted'];
  await expect.poll(() => logOf(page, 'list')).toEqual(expected);
});

test.for([
  ['other', 'list'],
  ['list', 'other'],
])('with out-in, %s leaves before %s enters', async ([from, to]) => {
  const page = await open(`/app/${from}`, wrapped, ['out-in']);
  await page.evaluate('window.isHeld = true');
  await go(page, `/app/${to}`);
  await expectText(page, from);
  await page.evaluate('finish()');
  await expectText(page, to);
});

test('a kept view can come back while it is still leaving', async () => {
  const page = await open('/app/list', wrapped, ['Transition']);
  await page.evaluate('window.isHeld = true');
  await go(page, '/app/other');
  await expect.poll(() => page.isVisible('text=other')).toBe(true);
  await go(page, '/app/list');
  await page.evaluate('finish()');
  await expectText(page, 'list');
});

test('Suspense shows its fallback beside a kept view, and drops a view that is left too early', async () => {
  const page = await open('/app/list', wrapped, ['Suspense']);
  await page.fill('input', 'hats');
  for (const isPatient of [false, true]) {
    await go(page, '/async');
    await expectText(page, 'spinner');
    if (isPatient) {
      await page.evaluate('answer()');
      await expectText(page, 'ready');
    }
    await go(page, '/app/list');
    expect(await page.inputValue('input')).toBe('hats');
  }
});

test('props, listeners, slots and a ref reach the view, and win over the URL', async () => {
  const page = await open('/u/1?view=forged', ({ h, Outlet, ref }) => {
    Object.assign(window, { label: ref('one'), handle: ref(), saved: [] });
    const User = {
      props: ['id', 'view'],
      emits: ['save'],
      setup(props, { emit, expose, slots }) {
        const count = ref(0);
        expose({ count, save: () => emit('save', props.id) });
        return () => h('p', [`${props.id} ${props.view} ${count.value} `, slots.default()]);
      },
    };
    const routes = [
      { path: 'u/:id', component: User, canDeactivate: [(view) => Boolean(saved.push(view.count))] },
      { path: 'fails', component: User, resolve: { no: () => JSON.parse('{') }, errorComponent: () => h('hr') },
    ];
    const slot = ({ Component, route }) => {
      const props = { view: label.value, class: 'page', ref: handle, onSave: (id) => saved.push(id) };
      return h(Component, props, () => route.routeConfig.path + route.params.id);
    };
    return { routes, App: () => h(Outlet, null, slot) };
  });
  expect(await page.innerHTML('body')).toBe('<p class="page">1 one 0 u/:id1</p>');
  await page.evaluate('(label.value = "two"), (handle.value.count = 5), handle.value.save()');
  await go(page, '/u/2');
  await expectText(page, '2 two 5 u/:id2');
  expect(await page.evaluate('[saved, handle.value.$el.localName]')).toEqual([['1', 5], 'p']);
  await go(page, '/fails');
  expect(await page.innerHTML('body')).toBe('<hr class="page">');
});

test("a key of the app's own builds the view anew, and an empty outlet has no Component", async () => {
  const page = await open('/u/1', ({ h, Outlet, useParams }) => {
    const component = { setup: () => ({ first: useParams().value.id }), render: ({ first }) => first };
    const slot = ({ Component, route }) => (Component ? h(Component, { key: route.params.id }) : 'empty');
    const routes = [
      { path: 'u/:id', component },
      { path: 'none', children: [] },
    ];
    return { routes, App: () => h(Outlet, null, slot) };
  });
  await go(page, '/u/2');
  await expectText(page, '2');
  await go(page, '/none');
  await expectText(page, 'empty');
});

test('a slot may read Component late, and children that never do are ignored', async () => {
  const page = await open('/a(side:b)', ({ h, Outlet, Transition }) => ({
    routes: [
      { path: 'a', component: () => h('p', 'a') },
      { path: 'b', outlet: 'side', component: () => h('p', 'b') },
    ],
    App: () => [
      h(Outlet, null, (props) =>
        h(
          'main',
          h(Transition, () => h(props.Component)),
        ),
      ),
      h(Outlet, { name: 'side' }, () => 'ignored'),
    ],
  }));
  expect(await page.innerHTML('body')).toBe('<main><p>a</p></main><p>b</p>');
});

test('a server renders the view inside the slot', async () => {
  const component = { props: ['id', 'label'], render: ({ id, label }) => h('p', `${label} ${id}`) };
  const router = createRouter({ routes: [{ path: 'u/:id', component }], history: memoryHistory('/u/7') });
  await router.start();
  const template = `
    <Outlet v-slot="{ Component }">
      <Transition mode="out-in"><Suspense><component :is="Component" label="User" /></Suspense></Transition>
    </Outlet>`;
  const app = createSSRApp({ components: { Outlet }, template }).use(EspalierPlugin, router);
  expect((await renderToString(app)).replace(/<!--.*?-->/g, '')).toBe('<p>User 7</p>');
});
