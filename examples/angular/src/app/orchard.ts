// The sample data.

export const TREES = [
  { id: 1, name: 'Pear', color: '#b5bd4c', gardener: 'north-wall', care: 'Shorten the side shoots in late summer.' },
  { id: 2, name: 'Apple', color: '#cf4b3c', gardener: 'north-wall', care: 'Thin each cluster to one fruit.' },
  { id: 3, name: 'Fig', color: '#74467c', gardener: 'south-wall', care: 'Cover the tips in a hard frost.' },
  { id: 4, name: 'Apricot', color: '#ee9a3d', gardener: 'south-wall', care: 'Pollinate it with a brush.' },
];

export const FILES = [
  'plans/north wall/tiers',
  'plans/north wall/wires',
  'plans/south wall/fans',
  'photos/spring/blossom',
  'photos/autumn/50% ripe',
];

export const WEEKS = Array.from({ length: 52 }, (_, index) => ({
  number: index + 1,
  tree: TREES[index % TREES.length],
}));

/** Stands in for the network. */
export function fetchHarvest(): Promise<typeof WEEKS> {
  return new Promise((resolve) => setTimeout(resolve, 400, WEEKS));
}
