import { describe, expect, test } from 'vitest';
import { bundleApp } from '../browsers/harness/bundle.js';
import { serveApp } from '../browsers/harness/server.js';
import { addressOf, useBrowser } from '../support/browser.js';
import { BINDINGS, go, useCleanConsole } from './support.js';

/** Each form has an input, which is dirty when it is not empty, and a dialog. `drop[name]()` removes the form. */
function app(kit, binding, blockerOf) {
  window.drop = {};
  const { boot, view, h, useBlocker, Outlet, React, Vue } = kit;
  const dialog = (name, { proceed, stay }) =>
    h('p', { id: `${name}-dialog` }, [
      h('button', { key: 1, id: `${name}-proceed`, onClick: proceed }, 'Leave'),
      h('button', { key: 2, id: `${name}-stay`, onClick: stay }, 'Stay'),
    ]);
  const forms = {
    dom: (name) => (route) => {
      const form = document.createElement('div');
      form.innerHTML = `<input id=${name}><p id=${name}-dialog><button id=${name}-proceed>Leave</button>
        <button id=${name}-stay>Stay</button></p><espalier-outlet></espalier-outlet>`;
      const [input, question, leave, remain] = form.querySelectorAll('input, p, button');
      const { isBlocked, proceed, stay, setDirty } = blockerOf(route);
      input.addEventListener('input', () => setDirty(input.value !== ''));
      isBlocked.subscribe((blocked) => (question.hidden = !blocked));
      leave.addEventListener('click', proceed);
      remain.addEventListener('click', stay);
      drop[name] = () => setDirty(false);
      return form;
    },
    react(name) {
      function Form() {
        const [text, setText] = React.useState('');
        const blocker = useBlocker(text !== '');
        const input = h('input', { id: name, onChange: (event) => setText(event.target.value) });
        return h('div', null, input, blocker.isBlocked && dialog(name, blocker), h(Outlet));
      }
      return function View() {
        const [isDropped, setDropped] = React.useState(false);
        drop[name] = () => setDropped(true);
        return isDropped ? null : h(Form);
      };
    },
    vue(name) {
      const Form = {
        setup() {
          const isDirty = Vue.ref(false);
          const blocker = useBlocker(name === 'inner' ? () => isDirty.value : isDirty);
          const input = () => h('input', { id: name, onInput: (event) => (isDirty.value = event.target.value !== '') });
          return () => h('div', [input(), blocker.isBlocked.value && dialog(name, blocker), h(Outlet)]);
        },
      };
      return {
        setup() {
          const isDropped = Vue.ref(false);
          drop[name] = () => (isDropped.value = true);
          return () => !isDropped.value && h(Form);
        },
      };
    },
  };
  const form = forms[binding];

  const routes = [
    {
      path: 'edit/:id',
      component: form('form'),
      runGuardsAndResolvers: 'always',
      children: [{ path: 'inner', component: form('inner') }],
    },
    { path: 'kept', component: form('form'), keepAlive: true },
    { path: 'private', canActivate: [() => router.parseUrl('/login')] },
    { path: 'closed', canActivate: [() => false] },
    { path: 'help', outlet: 'side', component: view('help') },
    { path: ':other', component: view('other') },
  ];
  document.body.insertAdjacentHTML('afterbegin', '<a id="away" href="/list">List</a>');
  boot({ routes }, React && h(React.StrictMode, null, h(Outlet)));
}

const sourceFor = (binding) =>
  `import * as kit from 'kit'; import { blockerOf } from 'espalier/dom'; (${app})(kit, '${binding}', blockerOf);`;

describe.each(BINDINGS)('%s', (binding) => {
  const browser = useBrowser(async () => serveApp(await bundleApp(sourceFor(binding), { kit: binding }), {}));
  const watch = useCleanConsole();

  async function openDirty(path = '/edit/1') {
    const page = watch(await browser.open('/start'));
    await page.waitForSelector('h1');
    await go(page, path);
    await page.click('#form');
    await page.keyboard.type('x');
    return page;
  }
  const start = (page, url) => page.evaluate((to) => void (window.result = router.navigateByUrl(to)), url);
  const shown = (page, name = 'form') => page.waitForSelector(`#${name}-dialog`);
  const gone = (page) => page.waitForSelector('#form-dialog', { state: 'hidden' });
  const expectAddress = (page, address) => expect.poll(() => addressOf(page)).toBe(address);

  /** Closes the tab as a user does, and stays if the browser asks. */
  async function tryToClose(page) {
    const outcome = new Promise((resolve) => {
      page.once('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.type())));
      page.once('close', () => resolve('closed'));
    });
    await page.close({ runBeforeUnload: true });
    return outcome;
  }

  test('a link waits for the answer', async () => {
    const page = await openDirty();
    await page.click('#away');
    await page.click('#form-stay');
    await gone(page);
    expect([await addressOf(page), await page.inputValue('#form')]).toEqual(['/edit/1', 'x']);
    await page.click('#away');
    await page.click('#form-proceed');
    await expectAddress(page, '/list');
    expect(await tryToClose(page)).toBe('closed');
  });

  test('Back waits for the answer', async () => {
    const page = await openDirty();
    await page.evaluate('history.back()');
    await page.click('#form-stay');
    await expectAddress(page, '/edit/1');
    await page.evaluate('history.back()');
    await page.click('#form-proceed');
    await page.waitForSelector('h1');
    expect(await addressOf(page)).toBe('/start');
  });

  test('the browser asks before the tab closes, only while there are changes', async () => {
    const page = await openDirty();
    expect(await tryToClose(page)).toBe('beforeunload');
    await page.fill('#form', '');
    const session = await page.context().newCDPSession(page);
    const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    expect(listeners.map(({ type }) => type)).not.toContain('beforeunload');
    expect(await tryToClose(page)).toBe('closed');
  });

  test('only what leaves the view or changes its params is held up', async () => {
    const page = await openDirty();
    for (const url of ['/edit/1?tab=2', '/edit/1#end', '/edit/1(side:help)', '/edit/1/inner']) {
      expect(await page.evaluate((to) => router.navigateByUrl(to), url)).toBe(true);
    }
    await start(page, '/edit/2');
    await page.click('#form-stay');
    expect(await page.evaluate('result')).toBe(false);
    expect(await page.evaluate('router.navigateByUrl("/list", { skipLeaveGuards: true })')).toBe(true);
  });

  test('a navigation that is superseded or aborted no longer blocks', async () => {
    const page = await openDirty();
    for (const end of ['router.navigateByUrl("/edit/1?tab=2")', 'router.currentNavigation.value.abort()']) {
      await start(page, '/list');
      await shown(page);
      await page.evaluate(end);
      await gone(page);
    }
    await start(page, '/list');
    await shown(page);
    await start(page, '/newer');
    await page.click('#form-proceed');
    await expectAddress(page, '/newer');
  });

  test.for([
    ['there are no changes any more', (page) => page.fill('#form', '')],
    ['the form is removed', (page) => page.evaluate('drop.form()')],
  ])('a navigation that waits goes on when %s', async ([, act]) => {
    const page = await openDirty();
    await start(page, '/list');
    await shown(page);
    await act(page);
    expect(await page.evaluate('result')).toBe(true);
  });

  test('an answer holds through a redirect, and no longer', async () => {
    const page = await openDirty();
    await start(page, '/closed');
    await page.click('#form-proceed');
    expect(await page.evaluate('result')).toBe(false);
    await start(page, '/private');
    await page.click('#form-proceed');
    await expectAddress(page, '/login');
  });

  test('two blockers are asked one after the other', async () => {
    const page = await openDirty('/edit/1/inner');
    await page.fill('#inner', 'y');
    await start(page, '/list');
    await shown(page, 'inner');
    expect(await page.isVisible('#form-dialog')).toBe(false);
    await page.click('#inner-proceed');
    await page.click('#form-stay');
    expect(await page.evaluate('result')).toBe(false);
    await start(page, '/list');
    await page.click('#inner-proceed');
    await page.click('#form-proceed');
    await expectAddress(page, '/list');
  });

  test('a hidden view holds up no navigation, but guards the tab until it is dropped', async () => {
    const page = await openDirty('/kept');
    await start(page, '/list');
    await page.click('#form-proceed');
    await expectAddress(page, '/list');
    expect(await page.evaluate('router.navigateByUrl("/more")')).toBe(true);
    expect(await tryToClose(page)).toBe('beforeunload');

    await go(page, '/kept');
    await start(page, '/list');
    await page.click('#form-proceed');
    await expectAddress(page, '/list');
    await page.evaluate('router.clearKeptViews()');
    expect(await tryToClose(page)).toBe('closed');
  });
});
