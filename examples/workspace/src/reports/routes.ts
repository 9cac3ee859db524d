import { defineRoutes } from 'espalier';
import { ExportList } from './export-list.js';
import { ReportPending } from './report-pending.js';
import { ReportSummary } from './report-summary.js';
import { ReportsPage } from './reports-page.js';
import { UsageChart } from './usage-chart.js';
import './reports.css';

export default defineRoutes([
  {
    path: '',
    title: 'Reports',
    component: ReportsPage,
    children: [
      { path: '', component: ReportSummary },
      {
        // Slow. Leaving before it is done aborts the signal.
        path: 'usage',
        title: 'Usage',
        resolve: { usage: (_route, _state, { context, signal }) => context.api.usage(signal) },
        pendingComponent: ReportPending,
        component: UsageChart,
      },
      {
        // Fails at first. The router's `errorComponent` shows in its place, and offers to try again.
        path: 'exports',
        title: 'Exports',
        resolve: { files: (_route, _state, { context }) => context.api.exports() },
        component: ExportList,
      },
    ],
  },
]);
