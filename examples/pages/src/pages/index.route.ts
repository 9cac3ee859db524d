export const redirectTo = 'trees';
