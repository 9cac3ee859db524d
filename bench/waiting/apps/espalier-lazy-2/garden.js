export default [{ path: 'plants/trees', loadChildren: () => import('./trees.js') }];
