import { defineRoutes } from 'espalier';
import { ActivityFeed } from './activity-feed.js';

export default defineRoutes([{ path: ':kind(comments|screens)?', title: 'Activity', component: ActivityFeed }]);
