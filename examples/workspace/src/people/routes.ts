import { defineRoutes } from 'espalier';
import { PeopleList } from './people-list.js';
import './people.css';

export default defineRoutes([
  // Open a profile and come back: the same element returns, with its filter and its scroll position.
  { path: '', title: 'People', component: PeopleList, keepAlive: true },
  { path: ':handle', redirectTo: '/:lang/@{:handle}' },
]);
