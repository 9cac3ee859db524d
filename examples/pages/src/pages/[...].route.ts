export const title = 'Not found';
