import { defineRoutes } from 'espalier';
import { findProject, findScreen } from '../data/projects.js';

export const modals = defineRoutes([
  {
    path: 'share/:project',
    outlet: 'modal',
    canMatch: [(_route, _segments, { params }) => findProject(params.project) !== undefined],
    resolve: { project: ({ params }) => findProject(params.project)! },
    loadComponent: () => import('./share-modal.js'),
  },
  {
    path: 'preview/:prototype/:screen',
    outlet: 'modal',
    parseParams: { screen: Number },
    canMatch: [(_route, _segments, { params }) => Boolean(findProject(params.prototype) && findScreen(params.screen))],
    resolve: { project: ({ params }) => findProject(params.prototype)! },
    loadComponent: () => import('./preview-modal.js'),
  },
]);
