import { parseUrl } from 'espalier';
import { describe, expect, test } from 'vitest';

/** A group as nested arrays and objects: its segments' paths, then its outlets if it has any. */
function shapeOf({ segments, children }) {
  const outlets = Object.entries(children).map(([name, child]) => [name, shapeOf(child)]);
  return [...segments.map(({ path }) => path), ...(outlets.length ? [Object.fromEntries(outlets)] : [])];
}
const outletsOf = (url) => shapeOf(parseUrl(url).root)[0] ?? {};

describe('the grammar', () => {
  test.for([
    ['/', {}],
    ['/a/b', { primary: ['a', 'b'] }],
    ['/(side:chat)', { side: ['chat'] }],
    ['/a(side:chat/1//modal:x)', { primary: ['a'], side: ['chat', '1'], modal: ['x'] }],
    ['/a/(side:chat)', { primary: ['a', { side: ['chat'] }] }],
    ['/a/(b//x:c)(y:d)', { primary: ['a', { primary: ['b'], x: ['c'] }], y: ['d'] }],
    ['/(side:a/(b//x:c))', { side: ['a', { primary: ['b'], x: ['c'] }] }],
    ['/(side:/(b//x:c))', { side: [{ primary: ['b'], x: ['c'] }] }],
    ['/a/(b%3Ac//x:d:e)', { primary: ['a', { primary: ['b:c'], x: ['d:e'] }] }],
    [
      '/app/(projects/list//inbox:inbox/boards/1//updates:news)',
      { primary: ['app', { primary: ['projects', 'list'], inbox: ['inbox', 'boards', '1'], updates: ['news'] }] },
    ],
  ])('reads and writes %s', ([url, outlets]) => {
    expect(outletsOf(url)).toEqual(outlets);
    expect(String(parseUrl(url))).toBe(url);
  });

  test('matrix params belong to their segment', () => {
    const [first, second] = parseUrl('/a;x=1;flag;eq=a=b/b;y=%3B').root.children.primary.segments;
    expect(first.parameters).toEqual({ x: '1', flag: '', eq: 'a=b' });
    expect(second.parameterMap.get('y')).toBe(';');
  });

  test('a repeated query key gives an array, and every value stays a string', () => {
    const { queryParams, queryParamMap } = parseUrl('/?a=1&b=true&a=2&a=3&c&d={"x":1}&e=a+b%2B&f=x=y?');
    expect(queryParams).toEqual({ a: ['1', '2', '3'], b: 'true', c: '', d: '{"x":1}', e: 'a b+', f: 'x=y?' });
    expect([queryParamMap.get('a'), queryParamMap.getAll('b'), queryParamMap.get('z')]).toEqual(['1', ['true'], null]);
  });

  test.for([
    ['/a', null],
    ['/a#', ''],
    ['/a?q=1#x%20y?z#w', 'x y?z#w'],
  ])('the fragment of %s is %j', ([url, fragment]) => {
    expect(parseUrl(url).fragment).toBe(fragment);
  });
});

describe('the forgiving reading', () => {
  test.for([
    ['/wiki/Mercury_(planet)', { primary: ['wiki', 'Mercury_(planet)'] }],
    ['/wiki/Mercury_(planet)(side:chat)', { primary: ['wiki', 'Mercury_(planet)'], side: ['chat'] }],
    ['/(side:wiki/Mercury_(planet))', { side: ['wiki', 'Mercury_(planet)'] }],
    ['/a/(b)/c', { primary: ['a', '(b)', 'c'] }],
    ['/a(side:b', { primary: ['a(side:b'] }],
    ['/a)b', { primary: ['a)b'] }],
    ['/a/()', { primary: ['a', '()'] }],
    ['/a(x:1//x:2)', { primary: ['a(x:1', 'x:2)'] }],
    ['/a/(b//c//x:d)', { primary: ['a', { primary: ['b', 'c'], x: ['d'] }] }],
    ['/a/(b)', { primary: ['a', 'b'] }],
    ['/a(side:b)/', { primary: ['a'], side: ['b'] }],
    ['/a/;x=1', { primary: ['a', ';x=1'] }],
    ['//a///b//', { primary: ['a', 'b'] }],
    ['a/b', { primary: ['a', 'b'] }],
    ['/100%', { primary: ['100%'] }],
    ['/%zz%20%E2%82%AC%E2%82%C0%80', { primary: ['%zz €%E2%82%C0%80'] }],
    ['/a%252Fb', { primary: ['a%2Fb'] }],
  ])('%s', ([url, outlets]) => {
    expect(outletsOf(url)).toEqual(outlets);
  });
});

test.for(['__proto__', 'toString', 'constructor', 'hasOwnProperty'])('%s is an ordinary name', (name) => {
  const url = `/${name};${name}=m(${name}:x)?${name}=1&${name}=2`;
  const tree = parseUrl(url);
  expect(new Set(Object.keys(tree.root.children))).toEqual(new Set(['primary', name]));
  expect(Object.entries(tree.root.children.primary.segments[0].parameters)).toEqual([[name, 'm']]);
  expect(Object.entries(tree.queryParams)).toEqual([[name, ['1', '2']]]);
  expect(Object.getPrototypeOf(tree.queryParams)).toBe(Object.prototype);
  expect(String(tree)).toBe(url);
  expect(parseUrl('/').queryParamMap.get(name)).toBeNull();
});

describe('limits', () => {
  const nested = (depth) => `${'/a/(x:'.repeat(depth)}b${')'.repeat(depth)}`;

  test('a URL at the limits is read', () => {
    expect(parseUrl(`/?q=${'x'.repeat(99_996)}`).queryParams.q).toHaveLength(99_996);
    expect(String(parseUrl(nested(50))).match(/x:/g)).toHaveLength(50);
    expect(outletsOf(`/${'('.repeat(99_000)}`).primary[0]).toHaveLength(99_000);
  });

  test('a URL past them is refused, with the limit', () => {
    expect(() => parseUrl(`/${'x'.repeat(100_000)}`)).toThrow(/url-limit.*100000 characters/);
    expect(() => parseUrl(nested(51))).toThrow(/url-limit.*50 levels/);
    expect(() => parseUrl(nested(10_000))).toThrow(/url-limit.*50 levels/);
  });
});
