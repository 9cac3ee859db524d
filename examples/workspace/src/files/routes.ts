import { defineRoutes } from 'espalier';
import { findEntry } from '../data/files.js';
import { SectionNotFound } from '../shell/section-not-found.js';
import { FileBrowser } from './file-browser.js';
import './files.css';

export default defineRoutes([
  {
    // Any number of segments, as one param: /browse/brand/logos gives 'brand/logos'.
    path: ':path*',
    pathMatch: 'full',
    canMatch: [(_route, _segments, { params }) => findEntry(params.path) !== undefined],
    title: ({ params }) => findEntry(params.path)!.name,
    resolve: { entry: ({ params }) => findEntry(params.path)! },
    component: FileBrowser,
  },
  { path: '**', title: 'No such file', component: SectionNotFound, data: { missing: 'file', section: 'browse' } },
]);
