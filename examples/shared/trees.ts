// The sample data of the React and the Vue example.

export interface Tree {
  readonly id: string;
  readonly name: string;
  readonly form: string;
  readonly color: string;
  readonly planted: Date;
  readonly care: string;
}

const TREES: readonly Tree[] = [
  {
    id: 'pear',
    name: 'Pear',
    form: 'Horizontal tiers',
    color: '#b5bd4c',
    planted: new Date('2019-03-09'),
    care: 'Shorten the new side shoots to three leaves in late summer.',
  },
  {
    id: 'apple',
    name: 'Apple',
    form: 'Belgian fence',
    color: '#cf4b3c',
    planted: new Date('2020-11-14'),
    care: 'Thin each cluster to one fruit after the June drop.',
  },
  {
    id: 'fig',
    name: 'Fig',
    form: 'Fan',
    color: '#74467c',
    planted: new Date('2021-04-02'),
    care: 'Keep the roots confined, and cover the tips in a hard frost.',
  },
  {
    id: 'apricot',
    name: 'Apricot',
    form: 'Fan',
    color: '#ee9a3d',
    planted: new Date('2022-02-19'),
    care: 'It flowers before the bees are out, so pollinate it with a brush.',
  },
  {
    id: 'plum',
    name: 'Plum',
    form: 'Fan',
    color: '#4d5596',
    planted: new Date('2018-12-01'),
    care: 'Prune only in dry summer weather.',
  },
  {
    id: 'quince',
    name: 'Quince',
    form: 'Candelabra',
    color: '#e2c23f',
    planted: new Date('2023-03-25'),
    care: 'Leave the fruit on until it is golden and smells sweet.',
  },
];

/** Stands in for the network. */
const latency = () => new Promise((resolve) => setTimeout(resolve, 60));

export async function fetchTrees(): Promise<readonly Tree[]> {
  await latency();
  return TREES;
}

export async function fetchTree(id: string | undefined): Promise<Tree> {
  await latency();
  const tree = TREES.find((each) => each.id === id);
  if (!tree) throw Object.assign(new Error(`No tree is called “${id}”.`), { status: 404 });
  return tree;
}

export function formatDate(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
