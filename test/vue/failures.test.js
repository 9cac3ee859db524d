import { describe, expect, test } from 'vitest';
import { expectLogged, expectText, go } from '../bindings/support.js';
import { useVueApp } from './support.js';

const WAYS = `
  setup async-setup data mixin-data child-data provide prop-default inject-default beforeCreate created beforeMount
  mounted computed render directive loader watch-option watch-getter watchEffect watch-after-await`.match(/\S+/g);

function failing({ h, defineAsyncComponent, Outlet, Suspense, Transition, ...vue }, wrapping) {
  const fail = () => {
    if (!window.isMended) throw new Error('broken');
    return {};
  };
  const render = () => h('p', 'view');
  const Child = { data: fail, render };
  const views = {
    fine: {},
    setup: { setup: fail },
    'async-setup': { setup: () => new Promise((resolve) => setTimeout(resolve)).then(fail) },
    data: { data: fail },
    'mixin-data': { mixins: [{ data: fail }], data: () => ({ own: 1 }) },
    'child-data': { render: () => h('div', h(Child)) },
    provide: { provide: fail },
    'prop-default': { props: { list: { default: fail } } },
    'inject-default': { inject: { theme: { default: fail } } },
    beforeCreate: { beforeCreate: fail },
    created: { created: fail },
    beforeMount: { beforeMount: fail },
    mounted: { mounted: fail },
    computed: { computed: { fail }, render: (self) => self.fail && render() },
    render: { render: () => fail() && render() },
    directive: { render: () => vue.withDirectives(render(), [[{ mounted: fail }]]) },
    'watch-option': { data: () => ({ id: 1 }), watch: { id: { handler: fail, immediate: true } } },
    'watch-getter': { setup: () => void vue.watch(fail, () => {}) },
    watchEffect: { setup: () => void vue.watchEffect(fail) },
    'watch-after-await': {
      async setup() {
        const [waiting, resume] = vue.withAsyncContext(async () => {});
        await waiting;
        resume();
        vue.watchEffect(fail);
      },
    },
    later: { setup: () => void vue.watch((window.count = vue.ref(0)), fail), mounted: async () => fail() },
  };
  const routes = Object.entries(views).map(([path, view]) => ({ path, component: { render, ...view } }));
  routes.push({ path: 'loader', component: defineAsyncComponent(async () => fail() && { render }) });
  const slots = {
    slot: ({ Component }) =>
      h(Transition, { mode: 'out-in', css: false, onLeave: (_, done) => setTimeout(done) }, () =>
        h(Suspense, { timeout: 0 }, { default: () => h(Component), fallback: () => h('p', 'spinner') }),
      ),
  };
  const App = () => (wrapping === 'around' ? h(Suspense, () => h(Outlet)) : h(Outlet, null, slots[wrapping]));
  const errorComponent = ({ error, retry }) => h('button', { onClick: retry }, error.code ?? error.message);
  return { routes, App, errorComponent };
}

// Vue names the place of an error in another way in production.
describe.each(['development', 'production'])('%s', (mode) => {
  const open = useVueApp(mode);

  test.for(['around', 'slot'])('each way to fail at the start shows the error view (Suspense: %s)', async (where) => {
    const page = await open('/data', failing, where);
    await expectText(page, 'broken');
    for (const way of WAYS) {
      await go(page, '/fine');
      await expectText(page, 'view');
      await page.evaluate('(window.isMended = false), (heard.length = 0)');
      await go(page, `/${way}`);
      await expect.poll(() => page.innerText('body'), { message: way }).toBe('broken');
      expect(await page.evaluate('heard[0]'), way).toBe('broken');
      await page.evaluate('window.isMended = true');
      await page.click('button');
      await expect.poll(() => page.innerText('body'), { message: way }).toBe('view');
    }
  });

  test('an async setup with no Suspense shows its error, or what is missing', async () => {
    const page = await open('/async-setup', failing);
    await expectText(page, 'broken');
    await page.evaluate('window.isMended = true');
    await page.click('button');
    await expectText(page, 'invalid-option');
    expect(await page.evaluate('heard')).toEqual(['broken', expect.stringContaining('inside a <Suspense>')]);
    if (mode === 'development') await expectLogged(page, 'no <Suspense> boundary');
  });

  test('a view that has started stands when a watcher or a promise fails', async () => {
    const page = await open('/later', failing);
    await page.evaluate('count.value++');
    await expect.poll(() => page.evaluate('heard')).toEqual(['broken', 'broken']);
    await expectText(page, 'view');
  });
});
