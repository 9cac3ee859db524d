import { defineRoutes } from 'espalier';
import { news, releases } from '../data/updates.js';
import { PostList } from './post-list.js';
import { UpdatesPanel } from './updates-panel.js';

// Only the parent route names the outlet. These show in the primary outlets inside it.
export default defineRoutes([
  {
    path: '',
    title: 'Updates',
    component: UpdatesPanel,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'news' },
      { path: 'news', component: PostList, data: { posts: news } },
      { path: 'releases', component: PostList, data: { posts: releases } },
    ],
  },
]);
