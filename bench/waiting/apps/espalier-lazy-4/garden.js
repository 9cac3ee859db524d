export default [{ path: 'plants', loadChildren: () => import('./plants.js') }];
