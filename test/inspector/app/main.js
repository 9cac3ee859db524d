import { browserHistory, createRouter } from 'espalier';
import { inspector } from 'espalier/inspector';

const calls = [];
const note = (name, result) => (calls.push(name), result);
const signedIn = () => note('signedIn', true);
const isAdmin = () => note('isAdmin', true);
const isOwner = () => false;
let failures = 1;

const routes = [
  { path: '', pathMatch: 'full', redirectTo: 'projects' },
  {
    path: 'projects',
    component: 'Projects',
    canActivate: [signedIn],
    children: [
      { path: '', component: 'ProjectList' },
      {
        path: ':project(\\d+)',
        component: 'Project',
        resolve: { project: () => 'data' },
        children: [{ path: ':tab?', loadComponent: async () => 'ProjectTab' }],
      },
    ],
  },
  { path: 'people/:handle', component: 'Person' },
  { path: 'people/me', component: 'Me' },
  { path: 'admin', canMatch: [isAdmin], component: 'Admin' },
  { path: 'billing', canActivate: [isOwner], component: 'Billing' },
  { path: 'slow', component: 'Slow', resolve: { report: () => new Promise((resolve) => (window.finish = resolve)) } },
  { path: 'broken', component: 'Broken', resolve: { data: () => Promise.reject(new Error('<b>No data</b>')) } },
  { path: 'reports', loadChildren: async () => note('reports', [{ path: ':year', component: 'Report' }]) },
  {
    path: 'flaky',
    loadChildren: async () => (failures-- ? Promise.reject(new Error('Offline')) : [{ path: 'ok', component: 'Ok' }]),
  },
  { path: 'inbox', outlet: 'side', component: 'Inbox', children: [{ path: ':thread', component: 'Thread' }] },
  { path: '**', component: 'NotFound' },
];

const router = createRouter({ routes, history: browserHistory(), plugins: [inspector({ limit: 8 })] });
Object.assign(window, { router, calls, ready: router.start() });
