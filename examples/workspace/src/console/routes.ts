import { defineRoutes } from 'espalier';
import { findProject, findScreen } from '../data/projects.js';
import { ConsolePage } from './console-page.js';
import { ScreenComments } from './screen-comments.js';
import { ScreenInspect } from './screen-inspect.js';
import './console.css';

export default defineRoutes([
  { path: ':prototype', pathMatch: 'full', redirectTo: ':prototype/screens/1' },
  {
    path: ':prototype/screens/:screen',
    parseParams: { screen: Number },
    canMatch: [(_route, _segments, { params }) => Boolean(findProject(params.prototype) && findScreen(params.screen))],
    title: ({ params }) => `${findScreen(params.screen)} · ${findProject(params.prototype)!.name}`,
    resolve: { project: ({ params }) => findProject(params.prototype)! },
    component: ConsolePage,
    children: [
      { path: '', component: ScreenComments },
      { path: 'inspect', component: ScreenInspect },
    ],
  },
]);
