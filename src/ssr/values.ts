// Resolved data as JSON. What JSON has no form for becomes { $: kind, value }, and what cannot be rebuilt is refused.

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

type Tagged =
  | { $: 'undefined' }
  | { $: 'Number' | 'BigInt'; value: string }
  | { $: 'Date'; value: Json }
  | { $: 'Map' | 'Set' | 'Object'; value: Json[] };

/** `refuse` is told where the value is that cannot be sent, and what it is. */
export function encode(root: unknown, refuse: (place: string, kind: string) => never): Json {
  const ancestors = new Set<object>();

  function encodeAt(place: string, value: unknown): Json {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return { $: 'Number', value: '-0' };
        return Number.isFinite(value) ? value : { $: 'Number', value: String(value) };
      case 'bigint':
        return { $: 'BigInt', value: String(value) };
      case 'undefined':
        return { $: 'undefined' };
      case 'object': {
        if (value === null) return null;
        if (ancestors.has(value)) return refuse(place, 'a circular reference');
        ancestors.add(value);
        const encoded = encodeObject(place, value);
        ancestors.delete(value);
        return encoded;
      }
      default:
        return refuse(place, `a ${typeof value}`);
    }
  }

  function encodeObject(place: string, value: object): Json {
    const items = (): Json[] =>
      Array.from(value as Iterable<unknown>, (item, index) => encodeAt(`${place}[${index}]`, item));
    // By prototype, as the instance of a subclass would arrive without its methods.
    switch (Object.getPrototypeOf(value)) {
      case Array.prototype:
        return items();
      case Map.prototype:
        return { $: 'Map', value: items() };
      case Set.prototype:
        return { $: 'Set', value: items() };
      case Date.prototype:
        return { $: 'Date', value: encodeAt(place, (value as Date).getTime()) };
      case Object.prototype:
      case null:
        return encodeRecord(place, value);
      default:
        return refuse(place, `an instance of ${value.constructor?.name || 'a class'}`);
    }
  }

  function encodeRecord(place: string, record: object): Json {
    if (Object.getOwnPropertySymbols({ ...record }).length) return refuse(place, 'an object with a symbol as a key');
    const entries = Object.entries(record).map(([key, item]): [string, Json] => [
      key,
      encodeAt(place ? `${place}.${key}` : key, item),
    ]);
    return Object.hasOwn(record, '$') ? { $: 'Object', value: entries } : Object.fromEntries(entries);
  }

  return encodeAt('', root);
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays a key like any other. */
export function decode(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if (!Object.hasOwn(json, '$'))
    return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, decode(item)]));

  const tagged = json as Tagged;
  switch (tagged.$) {
    case 'undefined':
      return undefined;
    case 'Number':
      return Number(tagged.value);
    case 'BigInt':
      return BigInt(tagged.value);
    case 'Date':
      return new Date(decode(tagged.value) as number);
    case 'Set':
      return new Set(tagged.value.map(decode));
    case 'Map':
      return new Map(tagged.value.map(decode) as [unknown, unknown][]);
    case 'Object':
      return Object.fromEntries(tagged.value.map(decode) as [string, unknown][]);
  }
}

/** JSON that can stand in a `<script>` of any type, or in the text of any other element. */
export function toSafeText(value: object | string): string {
  return JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
