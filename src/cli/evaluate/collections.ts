import type { Site } from '../source/source-file.js';
import { withItem, type Invocation } from './arrays.js';
import { getMember } from './members.js';
import { conditional, Either, isCertain, itemsOf, List, Opaque, type Item, type Value } from './values.js';

/** A Set as the list of its values, or a Map as that of its entries: what spreading it gives. */
export class Collection extends List {
  readonly #isMap: boolean;

  constructor(kind: 'Map' | 'Set', content: Value, site: Site) {
    super(site, []);
    this.#isMap = kind === 'Map';
    for (const item of itemsOf(content, site)) {
      this.#put(item);
    }
  }

  call(name: string, invocation: Invocation): Value {
    const { args, site, machine } = invocation;
    const [first, second] = args;
    machine.budget.spend(this.items.length);
    const at = this.#indexOf(first);
    switch (name) {
      case 'add':
      case 'set':
        this.#put({ value: this.#isMap ? List.of(site, [first, second]) : first, site });
        return this;
      case 'has':
        return at === undefined ? new Opaque(site) : at >= 0;
      case 'get':
        return at === undefined ? new Opaque(site) : getMember(this.items[at]?.value, 1, site);
      case 'delete':
        this.set(at === undefined ? this.items.map(conditional) : this.items.filter((_, index) => index !== at));
        return new Opaque(site);
      case 'clear':
        return void this.set([]);
      case 'keys':
      case 'values':
        return this.#listOf((item) => this.#partOf(item, name === 'keys' ? 0 : 1), site);
      case 'entries':
        return this.#listOf((item) => List.of(site, [this.#partOf(item, 0), this.#partOf(item, 1)]), site);
      case 'forEach':
        for (const item of this.items) {
          withItem(item, () => machine.call(first, [this.#partOf(item, 1), this.#partOf(item, 0), this], site));
        }
        return undefined;
      default:
        return new Opaque(site);
    }
  }

  #listOf(convert: (item: Item) => Value, site: Site): List {
    return new List(
      site,
      this.items.map((item) => (item.isMany ? item : { ...item, value: convert(item) })),
    );
  }

  /** The key or the value. In a Set they are the same. */
  #partOf({ value, site }: Item, index: 0 | 1): Value {
    return this.#isMap ? getMember(value, index, site) : value;
  }

  /** The index of the key, or -1. Undefined if it is not known whether the key is there. */
  #indexOf(key: Value): number | undefined {
    const keys = this.items.map((item) => this.#partOf(item, 0));
    const isKnown = [key, ...keys].every((each) => !(each instanceof Opaque || each instanceof Either));
    return isKnown && this.items.every(isCertain) ? keys.indexOf(key) : undefined;
  }

  #put(item: Item): void {
    const at = this.#indexOf(this.#partOf(item, 0));
    if (at === undefined || at < 0 || !isCertain(item)) {
      this.set([...this.items, at === -1 ? item : conditional(item)]);
    } else {
      this.set(this.items.with(at, item));
    }
  }
}
