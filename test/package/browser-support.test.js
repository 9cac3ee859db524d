import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { browserEntries, findTooNew, OLDEST } from '../../scripts/browser-support.mjs';
import { writeFiles } from '../support/markdown.js';

const FOLDER = '.cache/browser-support';

const TOO_NEW = [
  ['Array.fromAsync([])', 'Array.fromAsync'],
  ['<T extends Set<1>>(set?: T) => set?.difference(set)', 'Set.difference'],
  ['(set: ReadonlySet<1>) => set.isSubsetOf(set)', 'Set.isSubsetOf'],
  ['(transition: ViewTransition) => transition.types', 'ViewTransition.types'],
  ["'a'.isWellFormed()", 'String.isWellFormed'],
  ['new Set().union(new Set())', 'Set.union'],
  ['new Map().keys().toArray()', 'Iterator.toArray'],
  ['Object.groupBy([], String)', 'Object.groupBy'],
  ["Promise['withResolvers']()", 'Promise.withResolvers'],
  ["URL.canParse('a')", 'URL.canParse'],
  ['({ any }: typeof AbortSignal) => any', 'AbortSignal.any'],
  ['new URLSearchParams().size', 'URLSearchParams.size'],
  ['document.body.checkVisibility()', 'Element.checkVisibility'],
  ['(document as unknown as { startViewTransition(): void }).startViewTransition()', 'Document.startViewTransition'],
  ['requestIdleCallback(() => {})', 'requestIdleCallback'],
  ['globalThis.requestIdleCallback(() => {})', 'requestIdleCallback'],
  ['window.navigation.entries()', 'navigation'],
  ['new CSSStyleSheet().replaceSync("")', 'CSSStyleSheet.replaceSync'],
  ["document.addEventListener('scrollend', () => {})", 'scrollend'],
  ['document.body.focus({ focusVisible: true })', 'HTMLElement.focus.focusVisible'],
  ['/(?<=a)b/', 'lookbehind'],
  ['(a: string) => new RegExp(`(?<!${a})b`)', 'lookbehind'],
  ['/(?i:a)/', 'modifiers'],
  ["new RegExp('a', 'v')", 'RegExp.unicodeSets'],
  ['class { static { console.log(1); } }', 'syntax'],
  ['\n// Feature-detected: requestIdleCallback\n() => URL.canParse("a")', 'URL.canParse'],
];

const FINE = [
  '[1].toSorted().at(-1) ?? [1].findLast(Boolean) ?? Object.hasOwn({}, "a")',
  '({ toSorted: () => 1 }).toSorted()',
  '(navigation: { entries(): void }) => navigation.entries()',
  '(transition: ViewTransition) => transition.ready',
  'document.body.checkVisibility?.()',
  "typeof requestIdleCallback === 'function'",
  '\n// Feature-detected: canParse\n() => "canParse" in URL && URL.canParse("a")',
  String.raw`/(?<name>a)\(?<=[(?<!]/u`,
  'class { #a = 1; static b = 2; c = () => this.#a }',
];

const samples = [...TOO_NEW.map(([code]) => code), ...FINE];
const fileOf = (code) => `${FOLDER}/sample-${samples.indexOf(code)}.ts`;
let findings;

beforeAll(() => {
  writeFiles('.', Object.fromEntries(samples.map((code) => [fileOf(code), `export const sample = ${code};`])));
  findings = findTooNew([...browserEntries(), ...samples.map(fileOf)]);
});

const findingsIn = (path) => findings.filter((finding) => finding.startsWith(path));

test('the source uses nothing that the oldest browsers lack', () => {
  expect(findingsIn('src')).toEqual([]);
});

test.for(TOO_NEW)('%s is found', ([code, name]) => {
  expect(findingsIn(fileOf(code))).toContainEqual(expect.stringContaining(` ${name} `));
});

test.for(FINE)('%s passes', (code) => {
  expect(findingsIn(fileOf(code))).toEqual([]);
});

test('the docs state the same browsers', () => {
  const stated = readFileSync('docs/browsers.md', 'utf8').matchAll(/^\| (Chrome|Firefox|Safari)[^|]*\| ([\d.]+)/gm);
  const { safari_ios: ios, ...others } = OLDEST;
  expect(Object.fromEntries([...stated].map(([, name, version]) => [name.toLowerCase(), Number(version)]))).toEqual(
    others,
  );
  expect(ios).toBe(others.safari);
});
