import { startWebKitDriver } from './webkit-driver.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const keyboard = (actions) => ({ type: 'key', id: 'keyboard', actions });
const mouse = (actions) => ({ type: 'pointer', id: 'mouse', actions });
const down = (keys) => keys.map((key) => ({ type: 'keyDown', value: KEYS[key] ?? key }));
const up = (keys) => keys.toReversed().map((key) => ({ type: 'keyUp', value: KEYS[key] ?? key }));
const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });

export async function launchWebKit(binary) {
  const driver = await startWebKitDriver();
  const alwaysMatch = {
    // With any other strategy a command waits for a load, which a move within the document never brings.
    pageLoadStrategy: 'none',
    // A script whose document goes away may never be answered. It has to fail while a poll can still try again.
    timeouts: { script: 12_000 },
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
  };
  const { sessionId } = await driver.send('POST', '/session', { capabilities: { alwaysMatch } });
  const send = (method, path, body) => driver.send(method, `/session/${sessionId}${path}`, body);

  // Closing the last window would end the session, so the first one stays.
  const firstHandle = await send('GET', '/window');
  let currentHandle = firstHandle;

  async function switchTo(handle) {
    if (handle !== currentHandle) await send('POST', '/window', { handle });
    currentHandle = handle;
  }

  return {
    async newTab() {
      await switchTo(firstHandle);
      const { handle } = await send('POST', '/window/new', { type: 'window' });
      return tabOf(async (...command) => {
        await switchTo(handle);
        return send(...command);
      });
    },
    close: () => send('DELETE', '').finally(driver.stop),
  };
}

function tabOf(send) {
  const run = (script) => send('POST', '/execute/sync', { script, args: [] });
  const perform = (source) => send('POST', '/actions', { actions: [source] });

  return {
    evaluate: (expression) => send('POST', '/execute/async', { script: `${expression}.then(arguments[0])`, args: [] }),
    goto: (url) => send('POST', '/url', { url }),
    reload: () => send('POST', '/refresh'),
    // WebKit's own Back skips the entries that a script added with no click, which scenarios often need.
    back: () => run('history.back()'),
    forward: () => run('history.forward()'),
    async click(point, buttonName, keys) {
      const button = BUTTONS[buttonName];
      if (keys.length) await perform(keyboard(down(keys)));
      await perform(mouse([moveTo(point), { type: 'pointerDown', button }, { type: 'pointerUp', button }]));
      if (keys.length) await perform(keyboard(up(keys)));
    },
    hover: (point) => perform(mouse([moveTo(point)])),
    press: (keys) => perform(keyboard([...down(keys), ...up(keys)])),
    screenshot: () => send('GET', '/screenshot'),
    close: () => send('DELETE', '/window'),
  };
}
