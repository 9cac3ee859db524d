// The same trees with no server, for the examples that need none.
import records from './records.json' with { type: 'json' };
import type { Tree } from './trees.js';

export async function fetchTrees(): Promise<readonly Tree[]> {
  return records.trees;
}

export async function fetchTree(id: string | undefined): Promise<Tree> {
  const tree = records.trees.find((each) => each.id === id);
  if (!tree) throw Object.assign(new Error(`No tree is called “${id}”.`), { status: 404 });
  return tree;
}
