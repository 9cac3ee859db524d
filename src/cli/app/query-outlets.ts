import { Foreign, itemsOf, optionsOf, type Value } from '../evaluate/values.js';
import type { Site } from '../source/source-file.js';

const ANGULAR_ENTRIES = ['espalier/angular', 'espalier/angular/outlets'];

/** The names that a call of `outletsInQuery` or `provideOutletsInQuery` is given. None for any other value. */
export function queryOutletsIn(call: Value): string[] {
  const isOurs =
    call instanceof Foreign &&
    (call.is('espalier', 'outletsInQuery()') ||
      ANGULAR_ENTRIES.some((entry) => call.is(entry, 'provideOutletsInQuery()')));
  return isOurs ? valuesIn(call.args[0], call.site).filter((name) => typeof name === 'string') : [];
}

export function queryOutletsOfPlugins(plugins: Value, site: Site): string[] {
  return valuesIn(plugins, site).flatMap(queryOutletsIn);
}

function valuesIn(list: Value, site: Site): Value[] {
  return itemsOf(list, site).flatMap(({ value }) => optionsOf(value));
}
