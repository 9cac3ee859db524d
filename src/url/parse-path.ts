import { put } from '../support/records.js';
import { branchOf, type Branch } from './branch.js';
import { decode } from './encoding.js';
import { checkLimit } from './limits.js';
import { UrlSegment } from './tree.js';

const OUTLET_NAME = /^\/*([^/():;]+):/;

/** Reads a path as plain segments. Slashes collapse, and parentheses are text. */
export function parseSegments(path: string): UrlSegment[] {
  const segments: UrlSegment[] = [];
  for (let start = 0, end = 0; start < path.length; start = end + 1) {
    end = path.indexOf('/', start);
    if (end < 0) end = path.length;
    if (end > start) segments.push(parseSegment(path.slice(start, end)));
  }
  return segments;
}

function parseSegment(text: string): UrlSegment {
  // Matrix params need a path to sit on: a segment that starts with ";" is all text.
  if (text.indexOf(';') < 1) return new UrlSegment(decode(text));
  const [path, ...pairs] = text.split(';');
  const parameters: Record<string, string> = {};
  for (const pair of pairs) {
    const [key, ...value] = pair.split('=');
    if (pair) put(parameters, decode(key!), decode(value.join('=')));
  }
  return new UrlSegment(decode(path!), parameters);
}

/**
 * Reads a path that may end in outlets: `a/b/(below b)(name:beside a)`. Outlets always close a path, so it is read
 * from its end, and parentheses anywhere else are text. The result has no segments of its own.
 */
export function parseOutlets(path: string, depth = 0): Branch {
  checkLimit('levels', depth);
  const beside = trailingGroup(path);
  if (beside && /[^/]$/.test(beside.before) && OUTLET_NAME.test(beside.inside)) {
    const outlets = parseGroup(beside.inside, depth);
    if (outlets && addOutlet(outlets, 'primary', parseMain(beside.before, depth))) return branchOf([], outlets);
    return branchOf([], new Map([['primary', branchOf(parseSegments(path))]]));
  }
  const main = parseMain(path, depth);
  return main.segments.length ? branchOf([], new Map([['primary', main]])) : main;
}

function parseMain(path: string, depth: number): Branch {
  const below = trailingGroup(path);
  const outlets = below && !/[^/]$/.test(below.before) && parseGroup(below.inside, depth);
  return outlets ? branchOf(parseSegments(below.before), outlets) : branchOf(parseSegments(path));
}

function trailingGroup(path: string): { before: string; inside: string } | undefined {
  let close = path.length - 1;
  while (path[close] === '/') close--;
  if (path[close] !== ')') return undefined;
  for (let index = close, open = 0; index >= 0; index--) {
    if (path[index] === ')') open++;
    else if (path[index] === '(' && --open === 0) {
      return { before: path.slice(0, index), inside: path.slice(index + 1, close) };
    }
  }
  return undefined;
}

/**
 * Parses the outlets inside parentheses. Undefined if there are none or a name repeats; the group is then read as text.
 */
function parseGroup(inside: string, depth: number): Branch['children'] | undefined {
  const outlets: Branch['children'] = new Map();
  for (const entry of splitEntries(inside)) {
    const [label = '', name = 'primary'] = OUTLET_NAME.exec(entry) ?? [];
    if (!addOutlet(outlets, decode(name), parseOutlets(entry.slice(label.length), depth + 1))) return undefined;
  }
  return outlets.size ? outlets : undefined;
}

/**
 * Splits at each `//` outside parentheses. Only one entry can be unnamed, so a later unnamed entry is joined to the
 * entry before it, as if the `//` were a single slash.
 */
function splitEntries(inside: string): string[] {
  const entries: string[] = [];
  let hasPrimary = false;
  for (let index = 0, start = 0, open = 0; index <= inside.length; index++) {
    if (inside[index] === '(') open++;
    else if (inside[index] === ')') open--;
    else if (index === inside.length || (!open && index > start && inside.startsWith('//', index))) {
      const entry = inside.slice(start, index);
      const isNamed = OUTLET_NAME.test(entry);
      start = index + 2;
      if (!/[^/]/.test(entry)) continue;
      if (isNamed || !hasPrimary) entries.push(entry);
      else entries[entries.length - 1] += `/${entry}`;
      hasPrimary ||= !isNamed;
    }
  }
  return entries;
}

/** Adds an outlet, or gives false if its name is taken. A primary branch with no segments adds its children instead. */
function addOutlet(outlets: Branch['children'], name: string, branch: Branch): boolean {
  if (name === 'primary' && !branch.segments.length) {
    return [...branch.children].every(([inner, child]) => addOutlet(outlets, inner, child));
  }
  return !outlets.has(name) && Boolean(outlets.set(name, branch));
}
