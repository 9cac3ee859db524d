export default [{ path: 'trees', loadChildren: () => import('./trees.js') }];
