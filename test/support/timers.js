/**
 * Notes the timers that the project's own code starts from now on. The function returned cancels those that are left, which
 * would otherwise fire during a later file of the same worker. Packages outlive a file, so they keep theirs.
 */
export function watchTimers() {
  const originals = { setTimeout, setInterval };
  const started = [];

  function apply(start, self, args) {
    const timer = Reflect.apply(start, self, args);
    const trace = {};
    Error.captureStackTrace(trace, apply);
    started.push({ timer, trace });
    return timer;
  }
  for (const [name, start] of Object.entries(originals)) globalThis[name] = new Proxy(start, { apply });

  return () => {
    Object.assign(globalThis, originals);
    for (const { timer, trace } of started) {
      const caller = trace.stack.split('\n')[1] ?? '';
      if (!/node_modules|node:/.test(caller)) clearTimeout(timer);
    }
  };
}
