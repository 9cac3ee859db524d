import type { Invocation } from './arrays.js';
import { joinText } from './operators.js';
import { isPrimitive, List, Opaque, type Primitive, type Value } from './values.js';

const STRING_METHODS = new Set(
  `at charAt concat endsWith includes indexOf lastIndexOf localeCompare padStart replace replaceAll slice split
  startsWith substr substring toLowerCase toString toUpperCase trim trimEnd trimStart`.split(/\s+/),
);

/** Calls the real string method, if all the arguments are known. */
export function callStringMethod(text: string, name: string, { args, site }: Invocation): Value {
  const plain = args.map((arg) => (isPrimitive(arg) ? arg : (regExpOf(arg) ?? Opaque)));
  if (!STRING_METHODS.has(name) || plain.includes(Opaque)) {
    return new Opaque(site);
  }
  try {
    const result = Reflect.apply(Reflect.get(String.prototype, name), text, plain) as Primitive | string[];
    if (Array.isArray(result)) {
      return List.of(site, result);
    }
    return typeof result === 'string' ? joinText([result], site) : result;
  } catch {
    // The app would fail here too.
    return new Opaque(site);
  }
}

/** The value as a regular expression, if it is sure to run quickly: it repeats at most one thing, and never a group. */
function regExpOf(value: Value): RegExp | undefined {
  const node = value instanceof Opaque ? value.site.node : undefined;
  if (node?.type !== 'Literal' || !('regex' in node) || !node.value) {
    return undefined;
  }
  const repeats = node.regex.pattern.replace(/\\./g, 'x').match(/\)?[*+?{|]/g) ?? [];
  return repeats.length <= 1 && !repeats[0]?.startsWith(')') ? node.value : undefined;
}
