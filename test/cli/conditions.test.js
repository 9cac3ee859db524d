// Random tables that are built under conditions, beside what their code gives when it is run.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { randomOf } from '../angular-parity/harness/random.js';
import { runsOf, SEED } from '../support/properties.js';
import { angularApp, folderOf, json } from './support.js';

const PROGRAMS = runsOf(150);
const FLAGS = ['a', 'b', 'c'];
const RUNS = Array.from({ length: 2 ** FLAGS.length }, (_, bits) =>
  Object.fromEntries(FLAGS.map((flag, at) => [flag, Boolean(bits & (1 << at))])),
);

/** Each route is on a line of its own, which is its `line` too. */
function programOf(random) {
  const flag = () => `flags.${random.pick(FLAGS)}`;
  const route = () => `\n{ path: '${random.pick(['x', 'y', '**'])}', component: String, line: LINE }\n`;
  const item = (depth) =>
    depth && random.pick([true, false])
      ? `...(${flag()} ? ${list(depth - 1)} : ${list(depth - 1)})`
      : random.pick([route, route, () => 'shared'])();
  const list = (depth) => `[${random.some(0, 3, () => item(depth))}]`;
  const block = (depth) => random.some(1, 2, () => statement(depth)).join(' ');
  const statement = (depth) =>
    random.pick([
      () => `table.push(...${list(1)});`,
      () => `table.unshift(${item(1)});`,
      () => `table = table.concat(${list(1)});`,
      () => `table.reverse();`,
      () => (depth ? `if (${flag()}) { ${block(depth - 1)} } else { ${block(depth - 1)} }` : ''),
      () => (depth ? `if (${flag()}) { ${block(depth - 1)} }` : ''),
    ])();
  const code = `const shared = ${route()}; let table = ${list(2)}; ${block(2)}`;
  return code
    .split('\n')
    .map((text, index) => text.replace('LINE', index + 1))
    .join('\n');
}

test('each route of any run is listed, and none that wins in a run is said never to match', async () => {
  let reported = 0;
  for (let seed = SEED; seed < SEED + PROGRAMS; seed++) {
    const code = programOf(randomOf(seed));
    const folder = folderOf(angularApp(`${code} export const routes = table;`));
    const listed = await json('routes', folder);
    const dead = (await json('check', folder)).map(({ line }) => line);
    reported += dead.filter((line) => listed.some((route) => route.line === line && route.conditional)).length;

    for (const flags of RUNS) {
      const table = runInNewContext(`${code} table`, { flags });
      const winners = ['x', 'y', 'z'].map((url) => table.find(({ path }) => path === url || path === '**')?.line);
      expect(
        listed.map(({ line }) => line),
        code,
      ).toEqual(expect.arrayContaining(table.map(({ line }) => line)));
      expect(
        dead.filter((line) => winners.includes(line)),
        code,
      ).toEqual([]);
    }
  }
  expect(reported).toBeGreaterThan(PROGRAMS / 4);
});
