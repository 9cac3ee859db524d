/** Repeatable random choices. */
export function randomOf(seed) {
  let counter = Math.imul(seed, 0x9e3779b1);

  function fraction() {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  const between = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    some: (min, max, make) => Array.from({ length: between(min, max) }, make),
  };
}
