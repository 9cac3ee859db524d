import type { Site } from '../source/source-file.js';
import { Cell, unconditionally } from './effects.js';
import { either, List, Opaque, type Value } from './values.js';

/** A variable, or a property of an object. */
export class Variable extends Cell<Value> {
  readonly site: Site;
  #compute: (() => Value) | undefined;

  constructor(site: Site, value?: Value) {
    super(value);
    this.site = site;
  }

  /**
   * A variable that is computed when it is first read. If the computation reads the variable itself, it gets an
   * unknown.
   */
  static lazy(site: Site, compute: () => Value): Variable {
    const variable = unconditionally(() => new Variable(site, new Opaque(site)));
    variable.#compute = compute;
    return variable;
  }

  override get(): Value {
    const compute = this.#compute;
    this.#compute = undefined;
    if (compute) {
      this.initialize(unconditionally(compute));
    }
    return super.get();
  }

  override initialize(value: Value): void {
    this.#compute = undefined;
    super.initialize(value);
  }

  merge(values: readonly Value[]): Value {
    return either(values, this.site);
  }

  blur(sample?: Value): Value {
    const value = this.get();
    if (!(value instanceof List && sample instanceof List)) {
      return new Opaque(this.site);
    }
    return new List(value.site, value.blur(sample.items));
  }
}
