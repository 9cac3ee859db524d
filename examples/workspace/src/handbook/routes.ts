import { defineRoutes } from 'espalier';
import { HandbookPage } from './handbook-page.js';
import './handbook.css';

export default defineRoutes([{ path: '', title: 'Handbook', component: HandbookPage }]);
