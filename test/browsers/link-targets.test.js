// Link, useLink and <espalier-link>, in each binding.
import { describe, expect } from 'vitest';
import { kitsOf, test } from './harness/index.js';

/** The page "list" has a link for each target, with the key as its id. Those named "own…" are made with `useLink`. */
function app({ boot, view, pages, h, Link, useLink, Vue }, targets, isEditable) {
  const entries = Object.entries(targets);
  function OwnInReact({ id, to }) {
    const { href, follow } = useLink(to);
    return h('a', { id, href, onClick: follow }, id);
  }
  const OwnInVue = {
    props: ['to'],
    setup(props) {
      const { href, follow } = useLink(props.to);
      return () => h('a', { href: href.value, onClick: follow }, 'own');
    },
  };
  const linkOf = ([id, to]) =>
    h(id.startsWith('own') ? (Vue ? OwnInVue : OwnInReact) : Link, { id, to, key: id }, Vue ? () => id : id);
  function inDom() {
    const element = view('list', '<p id="links"></p>')();
    for (const [id, to] of entries) {
      const link = Object.assign(document.createElement('espalier-link'), { innerHTML: `<a id="${id}">${id}</a>`, to });
      element.lastChild.append(link);
    }
    return element;
  }
  const links = () => h('p', { id: 'links' }, entries.map(linkOf));
  const component = h ? view('list', Vue ? links : links()) : inDom;
  const slow = { ...pages('slow')[0], resolve: { slow: () => new Promise((done) => (window.finish = done)) } };
  document.getElementById('app').contentEditable = Boolean(isEditable);
  boot({ routes: [{ path: 'list', component }, slow, ...pages('b')] });
}

describe.each(kitsOf(['dom', 'react', 'vue']))('a link in %s', (kit) => {
  test('goes where its href says while another navigation is under way', async ({ open }) => {
    const targets = { next: { queryParams: { page: 2 } }, own: '#end' };
    const page = await open('/list', app, { kit, args: [targets] });
    for (const [id, href] of [
      ['next', '/list?page=2'],
      ['own', '/list?page=2#end'],
    ]) {
      await page.locate(`#${id}`);
      await page.evaluate(() => void router.navigateByUrl('/slow?other=1', { replaceUrl: true }));
      expect(await page.evaluate(`document.getElementById('${id}').getAttribute('href')`)).toBe(href);
      await page.click(`#${id}`);
      await page.evaluate('finish()');
      await expect.poll(page.seen).toEqual([href, 'list']);
    }
    await page.back();
    await expect.poll(page.seen).toEqual(['/list?page=2', 'list']);
  });

  test('does nothing in editable text', async ({ open }) => {
    const page = await open('/list', app, { kit, args: [{ link: '/b', own: '/b' }, true] });
    await page.click('#link');
    await page.click('#own');
    expect([await page.seen(), page.documentLoads]).toEqual([['/list', 'list'], ['/list']]);
  });

  test('takes an { href }, unless it is code', async ({ open }) => {
    const targets = {
      mail: { href: 'mailto:help@example.test' },
      code: { href: ' Java\tScript:window.hasRun = true' },
      inside: { href: '/list?plain=1' },
      own: { href: '/elsewhere' },
    };
    const page = await open('/list', app, { kit, args: [targets] });
    await page.click('#code');
    await page.click('#inside');
    await expect.poll(page.seen).toEqual(['/list?plain=1', 'list']);
    const links = await page.evaluate(() =>
      Array.from(document.querySelectorAll('a'), (a) => [a.getAttribute('href'), a.className]),
    );
    expect(links).toEqual(['mailto:help@example.test', null, '/list?plain=1', '/elsewhere'].map((href) => [href, '']));
    expect([await page.evaluate('window.hasRun ?? false'), page.documentLoads]).toEqual([false, ['/list']]);
    expect(await page.errors()).toEqual([expect.stringContaining('unsafe-href')]);
    await page.click('#own');
    await expect.poll(page.seen).toEqual(['/elsewhere', 'elsewhere']);
  });
});
