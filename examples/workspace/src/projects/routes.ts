import { defineRoutes, type CanDeactivateFn } from 'espalier';
import { findProject, projects } from '../data/projects.js';
import { SectionNotFound } from '../shell/section-not-found.js';
import { confirmDiscard } from '../ui/confirm.js';
import { ProjectList } from './project-list.js';
import { ProjectOverview } from './project-overview.js';
import { ProjectPage } from './project-page.js';
import { ProjectScreens } from './project-screens.js';
import { ProjectSettings } from './project-settings.js';

const askIfUnsaved: CanDeactivateFn<ProjectSettings> = (form, _route, _state, _nextState, { signal }) =>
  !form.isUnsaved || confirmDiscard(signal);

export default defineRoutes([
  { path: '', pathMatch: 'full', redirectTo: 'list' },
  {
    // The status is a matrix param, so it belongs to this route alone: /projects/list;status=review?q=check
    path: 'list',
    title: 'Projects',
    parseQuery: ({ q = '' }) => ({ q: String(q) }),
    resolve: { projects: ({ params }) => projects.filter(({ status }) => !params.status || status === params.status) },
    component: ProjectList,
  },
  {
    path: ':project',
    canMatch: [(_route, _segments, { params }) => findProject(params.project) !== undefined],
    title: ({ params }) => findProject(params.project)!.name,
    resolve: { project: ({ params }) => ({ ...findProject(params.project)! }) },
    component: ProjectPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'overview' },
      { path: 'overview', component: ProjectOverview },
      { path: 'screens', component: ProjectScreens },
      {
        path: 'settings',
        component: ProjectSettings,
        canDeactivate: [askIfUnsaved],
        // By default a new language counts as leaving, though the form stays.
        runGuardsAndResolvers: (from, to) => from.paramMap.get('project') !== to.paramMap.get('project'),
      },
    ],
  },
  {
    path: '**',
    title: 'No such project',
    component: SectionNotFound,
    data: { missing: 'project', section: 'projects' },
  },
]);
