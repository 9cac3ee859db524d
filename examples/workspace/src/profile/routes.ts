import { defineRoutes } from 'espalier';
import { findPerson } from '../data/people.js';
import { SectionNotFound } from '../shell/section-not-found.js';
import { ProfilePage } from './profile-page.js';

// `handle` comes from the parent route, `@{:handle}`.
export default defineRoutes([
  {
    path: '',
    canMatch: [(_route, _segments, { params }) => findPerson(params.handle) !== undefined],
    title: ({ params }) => `@${params.handle}`,
    resolve: { person: ({ params }) => findPerson(params.handle)! },
    component: ProfilePage,
  },
  { path: '**', title: 'No such person', component: SectionNotFound, data: { missing: 'person', section: 'people' } },
]);
