// The methods of arrays. An item that is conditional or unknown stays so in a method's result.

import type { Site } from '../source/source-file.js';
import { perhaps, repeatedly } from './effects.js';
import { isInEnvironment } from './environment.js';
import { Dict } from './objects.js';
import { binary, joinText } from './operators.js';
import type { Machine } from './scope.js';
import {
  conditional,
  Either,
  either,
  isCertain,
  itemsOf,
  List,
  manyOf,
  Opaque,
  optionsOf,
  siteOf,
  truthOf,
  under,
} from './values.js';
import type { Item, Value } from './values.js';

export interface Invocation {
  readonly machine: Machine;
  readonly site: Site;
  readonly items: readonly Item[];
  /** The values of `items`. */
  readonly args: readonly Value[];
}

type Method = (list: List, invocation: Invocation) => Value;

export function callArrayMethod(list: List, name: string, invocation: Invocation): Value {
  invocation.machine.budget.spend(list.items.length >> 4);
  // A build may swap the environment file, so a question about a list in that file has no sure answer.
  const isQuestion = /^(?:includes|indexOf|some|every)$/.test(name);
  if (!Object.hasOwn(ARRAY_METHODS, name) || (isQuestion && isInEnvironment(list.site))) {
    return new Opaque(invocation.site);
  }
  return ARRAY_METHODS[name]!(list, invocation);
}

const ARRAY_METHODS: Readonly<Record<string, Method>> = {
  push: (list, { items, site }) => change(list, [...list.items, ...items], site),
  unshift: (list, { items, site }) => change(list, [...items, ...list.items], site),
  pop: (list, { site }) => spliceOne(list, -1, site),
  shift: (list, { site }) => spliceOne(list, 0, site),
  splice: (list, { args, items, site }) => splice(list, args.slice(0, 2), items.slice(2), site),
  reverse: (list, { site }) => (change(list, list.items.toReversed(), site), list),
  sort: (list, invocation) => (change(list, sorted(list, invocation), invocation.site), list),
  toReversed: (list, { site }) => new List(site, list.items.toReversed()),
  toSorted: (list, invocation) => new List(invocation.site, sorted(list, invocation)),
  concat: (list, { items, site }) => new List(site, [...list.items, ...flattenItems(items, 1, true)]),
  flat: (list, { args: [depth = 1], site }) => new List(site, flattenItems(list.items, Number(depth))),
  map: (list, invocation) => new List(invocation.site, mapItems(list, invocation)),
  flatMap: (list, invocation) => new List(invocation.site, flattenItems(mapItems(list, invocation), 1, true)),
  forEach: (list, invocation) => void mapItems(list, invocation),
  filter: (list, invocation) => new List(invocation.site, filterItems(list, invocation)),

  slice(list, { args, site }) {
    const isKnown = !args.length || (list.values && args.every((arg) => typeof arg === 'number'));
    return new List(site, isKnown ? list.items.slice(...(args as number[])) : list.items.map(conditional));
  },
  at: (list, { args: [at], site }) => (list.values && typeof at === 'number' ? list.values.at(at) : new Opaque(site)),
  entries({ values }, { site }) {
    const pairs = values?.map((value, index) => List.of(site, [index, value]));
    return pairs ? List.of(site, pairs) : new Opaque(site);
  },
  find(list, invocation) {
    const found = filterItems(list, invocation);
    const end = found.findIndex(isCertain);
    const values = found.map(({ value }) => value);
    return either(end < 0 ? [...values, undefined] : values.slice(0, end + 1), invocation.site);
  },
  findIndex(list, invocation) {
    const truths = mapItems(list, invocation).map(({ value }) => truthOf(value));
    return list.values && !truths.includes(undefined) ? truths.indexOf(true) : new Opaque(invocation.site);
  },
  some(list, invocation) {
    const found = filterItems(list, invocation);
    return found.length > 0 && (found.some(isCertain) || new Opaque(invocation.site));
  },
  every(list, invocation) {
    const kept = filterItems(list, invocation);
    return list.values && kept.every(isCertain) ? kept.length === list.items.length : new Opaque(invocation.site);
  },
  indexOf: ({ values }, { args: [wanted], site }) =>
    values && [wanted, ...values].every((value) => !(value instanceof Opaque || value instanceof Either))
      ? values.indexOf(wanted)
      : new Opaque(site),
  includes({ values }, { args: [wanted], site }) {
    const truths = values?.map((value) => truthOf(binary('===', value, wanted, site))) ?? [undefined];
    return truths.includes(true) || (truths.includes(undefined) && new Opaque(site));
  },
  join({ values }, { args: [separator = ','], site }) {
    const pieces = values?.flatMap((value) => [separator, value ?? '']).slice(1);
    return pieces ? joinText(pieces, site) : new Opaque(site);
  },
  reduce(list, { args, site, machine }) {
    if (args.length < 2 && !list.values) {
      return new Opaque(site);
    }
    const skipped = args.length < 2 ? 1 : 0;
    let total = skipped ? list.items[0]?.value : args[1];
    for (const [index, item] of list.items.slice(skipped).entries()) {
      const step = (value: Value): Value => machine.call(args[0], [total, value, index + skipped, list], site);
      const next = withItem(item, step);
      total = isCertain(item) ? next : either([total, next], site);
    }
    return total;
  },
};

function change(list: List, items: readonly Item[], site: Site): Value {
  list.set(items);
  return list.values?.length ?? new Opaque(site);
}

function splice(list: List, range: readonly Value[], added: readonly Item[], site: Site): Value {
  const [start, count = Infinity] = range;
  if (list.values && typeof start === 'number' && typeof count === 'number') {
    const items = [...list.items];
    const removed = items.splice(start, count, ...added);
    list.set(items);
    return new List(site, removed);
  }
  // The index is not known. The new items go first and are conditional, so they neither shadow routes nor are shadowed.
  list.set([...added.map(conditional), ...(count === 0 ? list.items : list.items.map(conditional))]);
  return new Opaque(site);
}

function spliceOne(list: List, index: number, site: Site): Value {
  const removed = splice(list, [index, 1], [], site);
  return removed instanceof List ? removed.items[0]?.value : removed;
}

/** If the order cannot be worked out, every item becomes conditional, so that no route is said to shadow another. */
function sorted({ items, values }: List, { args: [compare], machine, site }: Invocation): readonly Item[] {
  let isKnown = Boolean(values);
  const ordered = items.toSorted(({ value: a }, { value: b }) => {
    const areTexts = typeof a === 'string' && typeof b === 'string';
    const order = compare ? machine.call(compare, [a, b], site) : areTexts && Number(a > b) - Number(a < b);
    isKnown &&= typeof order === 'number';
    return isKnown ? (order as number) : 0;
  });
  return isKnown ? ordered : items.map(conditional);
}

/** With `areArrays`, an unknown item is treated as an array of any number of unknown items. */
function flattenItems(items: readonly Item[], depth: number, areArrays = false): Item[] {
  if (!(depth > 0)) {
    return [...items];
  }
  return items.flatMap((item) => {
    const options = optionsOf(item.value);
    if (!options.some((option) => option instanceof List || (areArrays && option instanceof Opaque))) {
      return item;
    }
    const inner = options.map((value) =>
      value instanceof List || value instanceof Opaque ? value : new List(item.site, [{ value, site: item.site }]),
    );
    const flat = flattenItems(itemsOf(either(inner, item.site), item.site), depth - 1);
    const { conditions } = item;
    return conditions ? flat.map((each) => under(conditions, each)) : flat;
  });
}

export function withItem(item: Item, use: (value: Value) => Value): Value {
  const run = (): Value => use(item.isMany ? new Opaque(item.site) : item.value);
  return item.isMany ? repeatedly(run) : item.conditions ? perhaps(run) : run();
}

/** After an item that may be absent, an index is not known. */
function positionsIn({ items }: List, site: Site): Value[] {
  const unsure = items.findIndex((item) => !isCertain(item));
  return items.map((_, index) => (unsure >= 0 && index > unsure ? new Opaque(site) : index));
}

function mapItems(list: List, { args: [callback], machine, site }: Invocation): Item[] {
  const positions = positionsIn(list, site);
  return list.items.map((item, index) => {
    const value = withItem(item, (each) => machine.call(callback, [each, positions[index], list], site));
    if (item.isMany) {
      return manyOf(new Opaque(item.site));
    }
    // If the item is an object with a `path`, report the mapped result at that object and not in the callback.
    return {
      ...item,
      value,
      site: item.value instanceof Dict && item.value.properties.has('path') ? item.site : siteOf(value, site),
    };
  });
}

function filterItems(list: List, { args: [test], machine, site }: Invocation): Item[] {
  const positions = positionsIn(list, site);
  return list.items.flatMap((item, index) => {
    if (item.isMany) {
      return item;
    }
    const options = optionsOf(item.value);
    const truths = options.map((option) => truthOf(machine.call(test, [option, positions[index], list], site)));
    const kept = options.filter((_, at) => truths[at] !== false);
    if (truths.every(Boolean)) {
      return item;
    }
    return kept.length ? conditional({ ...item, value: either(kept, site) }) : [];
  });
}
