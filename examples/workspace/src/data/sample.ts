/** Goes round a list, to make much sample data from little. */
export function pick<T>(items: readonly T[], index: number): T {
  return items[index % items.length]!;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
