// Walks a table at random, so that most URLs and commands fit it.

const VALUES = ['1', '2', '7', 'a', 'b'];
const ODD_VALUES = ['a b', 'é☃', '50%', 'a/b', 'x:y', '(p)', 'k=v;w', 'q?#', "@$,&+'*!~", '%2F', '[\\]', 'A', '😀'];

export const randomValue = ({ chance, pick }) => pick(chance(0.85) ? VALUES : ODD_VALUES);

export function randomParams(random, keys) {
  const names = random.some(1, 2, () => random.pick(keys));
  return Object.fromEntries(names.map((name) => [name, random.chance(0.1) ? '' : randomValue(random)]));
}

export const randomMatrix = (random) => randomParams(random, ['m', 'm', 'n', 'k y']);

function segmentsOf(random, route) {
  const pieces = route.matcher ? [route.matcher, ':g'] : route.path.split('/').filter(Boolean);
  return pieces
    .flatMap((piece) => {
      if (piece === '**') return random.some(0, 2, () => randomValue(random));
      return piece.startsWith(':') ? randomValue(random) : piece;
    })
    .map((path) => ({ path, matrix: random.chance(0.1) ? randomMatrix(random) : undefined }));
}

/** A walk is `{ segments, outlets }`, like a segment group. `visited` collects the routes that it passes. */
export function walkRoute(random, route, siblings, visited = []) {
  const segments = segmentsOf(random, route);
  visited.push({ route, siblings, length: segments.length });
  const below = route.children ? walkLevel(random, route.children, visited) : { segments: [], outlets: {} };
  return { segments: [...segments, ...below.segments], outlets: below.outlets };
}

export function walkLevel(random, routes, visited = []) {
  const outlets = {};
  for (const name of random.chance(0.8) ? ['primary', 'x', 'y'] : ['y', 'primary', 'x']) {
    const own = routes.filter((route) => (route.outlet ?? 'primary') === name);
    if (!own.length || !random.chance(name === 'primary' ? 0.93 : 0.55)) continue;
    const walk = walkRoute(random, random.pick(own), routes, visited);
    if (walk.segments.length) outlets[name] = walk;
    else if (name === 'primary') Object.assign(outlets, walk.outlets);
    else if (walk.outlets.primary) outlets[name] = walk.outlets.primary;
  }
  return Object.keys(outlets).join() === 'primary' ? outlets.primary : { segments: [], outlets };
}

const encode = (text) => encodeURIComponent(text).replaceAll('(', '%28').replaceAll(')', '%29');
const pairsOf = (params = {}) => Object.entries(params).map(([key, value]) => `${encode(key)}=${encode(value)}`);

function textOf({ segments, outlets }) {
  const path = segments.map(({ path, matrix }) => [encode(path), ...pairsOf(matrix)].join(';')).join('/');
  const entries = Object.entries(outlets).map(([name, walk]) => (name === 'primary' ? '' : `${name}:`) + textOf(walk));
  return entries.length ? `${path && `${path}/`}(${entries.join('//')})` : path;
}

export function pathOf(walk) {
  const { primary, ...named } = walk.outlets;
  if (walk.segments.length || !primary) return `/${textOf(walk)}`;
  return `/${textOf(primary)}${textOf({ segments: [], outlets: named })}`;
}

export function randomTail(random) {
  const pairs = random.chance(0.25) ? random.some(1, 2, () => pairsOf(randomParams(random, ['k', 'j']))).flat() : [];
  const query = pairs.length ? `?${pairs.join('&')}${random.chance(0.1) ? '&s=a+b&t' : ''}` : '';
  return query + (random.chance(0.12) ? `#${random.chance(0.1) ? '' : encode(randomValue(random))}` : '');
}

export const sampleUrl = (random, table) => pathOf(walkLevel(random, table)) + randomTail(random);

export function commandsOf(random, { segments, outlets }) {
  const commands = segments.flatMap(({ path, matrix }) => {
    const command = /^\d$/.test(path) && random.chance(0.5) ? Number(path) : path;
    return matrix ? [command, matrix] : [command];
  });
  const entries = Object.entries(outlets).map(([name, walk]) => {
    const inner = commandsOf(random, walk);
    return [name, inner.every((piece) => /^\w+$/.test(piece)) && random.chance(0.3) ? inner.join('/') : inner];
  });
  return entries.length ? [...commands, { outlets: Object.fromEntries(entries) }] : commands;
}
