import { fetchTrees } from '../../../../shared/local-trees.js';

export const title = 'Trees';
export const resolve = { trees: fetchTrees };
