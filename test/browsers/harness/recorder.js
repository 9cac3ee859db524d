/**
 * Runs first in each document. WebDriver has no way to read the console, so the page keeps its own record. That is in
 * sessionStorage, to outlast the document.
 */
export function installRecorder() {
  // A scenario may replace the storage's methods, so these are taken before it can.
  const getItem = sessionStorage.getItem.bind(sessionStorage);
  const setItem = sessionStorage.setItem.bind(sessionStorage);

  function record(list, ...values) {
    const key = `harness:${list}`;
    setItem(key, JSON.stringify([...JSON.parse(getItem(key) ?? '[]'), values.map(String).join(' ')]));
  }

  for (const [method, list] of Object.entries({ error: 'errors', warn: 'warnings' })) {
    const log = console[method];
    console[method] = (...values) => {
      record(list, ...values);
      log(...values);
    };
  }
  addEventListener('error', (event) => record('uncaught', event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => record('uncaught', event.reason));
  addEventListener('pageshow', (event) => (window.wasRestored = event.persisted));
}

export function readRecord(list) {
  return JSON.parse(sessionStorage.getItem(`harness:${list}`) ?? '[]');
}

export function clearRecord(list) {
  sessionStorage.removeItem(`harness:${list}`);
}
