import { fetchTrees } from '../../../../shared/trees.js';

export const title = 'Trees';
export const resolve = { trees: fetchTrees };
