import { cached } from 'espalier/data';
import { getItem } from '../../shop/api.js';

const item = cached(({ params }, state, { signal }) => getItem(params.id, signal));

export default [{ path: ':id', loadComponent: () => import('../espalier-react/Detail.jsx'), resolve: { item } }];
