export default [{ path: 'garden', loadChildren: () => import('./garden.js') }];
