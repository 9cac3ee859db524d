export const title = 'Pruning';
