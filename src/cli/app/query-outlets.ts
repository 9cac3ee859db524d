import { Foreign, itemsOf, optionsOf, type Value } from '../evaluate/values.js';
import type { Site } from '../source/source-file.js';

/** The names that a call of `outletsInQuery` or `provideOutletsInQuery` is given. None for any other value. */
export function queryOutletsIn(call: Value): string[] {
  const isOurs =
    call instanceof Foreign &&
    (call.is('espalier', 'outletsInQuery()') || call.is('espalier/angular/outlets', 'provideOutletsInQuery()'));
  return isOurs ? valuesIn(call.args[0], call.site).filter((name) => typeof name === 'string') : [];
}

export function queryOutletsOfPlugins(plugins: Value, site: Site): string[] {
  return valuesIn(plugins, site).flatMap(queryOutletsIn);
}

function valuesIn(list: Value, site: Site): Value[] {
  return itemsOf(list, site).flatMap(({ value }) => optionsOf(value));
}
