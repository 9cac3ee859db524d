// Tables as plain data that are dense in patterns, and URLs that mostly fit them.

const PATHS = [
  ['a', 'b', 'a/b', ':p', 'b/:p', '', ''],
  [':p?', ':p(en|fr)?', ':p(en|fr)?', 'a/:p?', 'b/:p?', ':p?/a', 'a/:p(\\d+)?/:q?'],
  [':p(\\d+)', '@{:p}', '{:p}-{:q}'],
  [':p*', 'a/:p*', 'b/:p+', ':p+/b', 'a/:p*/b', ':p(\\d+)*', ':p(en|fr)?/**'],
].flat();
const VALUES = ['a', 'b', 'en', 'fr', '1', '2', '1', 'x y', ':p', 'a/b'];
const OUTLETS = ['side', 'modal'];

export function randomTable(random) {
  let count = 0;
  function level(depth, above, isInOutlet) {
    const routes = random.some(1, 4, () => route(depth, above, isInOutlet));
    return random.chance(0.1) ? [...routes, { id: ++count, path: '**' }] : routes;
  }
  function route(depth, above, isInOutlet) {
    const id = ++count;
    const path = random.pick(PATHS).replace(/:([pq])/g, `:$1${id}`);
    const names = [...above, ...(path.match(/:[pq]\d+/g) ?? [])];
    const spec = { id, path };
    if (path && !isInOutlet && random.chance(0.2)) spec.outlet = random.pick(OUTLETS);
    if (path && random.chance(0.1)) spec.pathMatch = 'full';
    if (path && random.chance(0.15)) {
      const pieces = random.some(1, 2, () => random.pick([...names, 'a', 'b']));
      if (spec.outlet) pieces.push('a');
      return { ...spec, redirectTo: (random.chance(0.5) ? '/' : '') + pieces.join('/') };
    }
    if (random.chance(0.15)) spec.refuses = random.pick(['always', 'at odd steps']);
    if (depth < 3 && random.chance(0.5)) {
      spec.children = level(depth + 1, names, isInOutlet || 'outlet' in spec);
      if (random.chance(0.3)) spec.lazy = random.pick(['array', 'module']);
      if (!spec.outlet && random.chance(0.25)) spec.isBare = true;
    }
    return spec;
  }
  const table = level(1, [], false);
  if (random.chance(0.75)) return table;
  // The commonest idiom: a whole app below an optional language.
  return [{ id: ++count, path: ':lang(en|fr)?', children: table, lazy: random.pick([undefined, 'array', 'module']) }];
}

function segmentsFor(random, path) {
  const value = (constraint) => {
    if (!constraint || random.chance(0.1)) return encodeURIComponent(random.pick(VALUES));
    return random.pick(constraint.includes('en') ? ['en', 'fr'] : ['1', '2']);
  };
  const texts = path.split('/').flatMap((part) => {
    if (part === '**') return random.some(0, 2, () => value());
    if (!part.startsWith(':')) return part ? part.replace(/\{.*?\}/g, () => random.pick(['a', '1', 'x-y'])) : [];
    const [min, max] = { '?': [0, 1], '*': [0, 3], '+': [1, 3] }[part.at(-1)] ?? [1, 1];
    return random.some(min, max, () => value(/\(.*\)/.exec(part)?.[0]));
  });
  return texts.map((path) => ({
    path: decodeURIComponent(path),
    matrix: random.chance(0.07) ? { m: '1' } : undefined,
  }));
}

/** Gives `{ segments, outlets }`, like a segment group. */
export function randomWalk(random, routes) {
  const outlets = {};
  for (const name of ['primary', ...OUTLETS]) {
    const own = routes.filter((route) => (route.outlet ?? 'primary') === name);
    if (!own.length || !random.chance(name === 'primary' ? 0.93 : 0.5)) continue;
    const route = random.pick(own);
    const below = route.children ? randomWalk(random, route.children) : { segments: [], outlets: {} };
    const segments = [...segmentsFor(random, route.path), ...below.segments];
    if (segments.length) outlets[name] = { segments, outlets: below.outlets };
    else if (name === 'primary') Object.assign(outlets, below.outlets);
  }
  return Object.keys(outlets).join() === 'primary' ? outlets.primary : { segments: [], outlets };
}
