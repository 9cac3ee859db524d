import { defineRoutes } from 'espalier';
import { findBoard, findThread } from '../data/boards.js';
import { BoardList } from './board-list.js';
import { BoardView } from './board-view.js';
import { InboxNotFound } from './inbox-not-found.js';
import { InboxPanel } from './inbox-panel.js';
import { ThreadList } from './thread-list.js';
import { ThreadView } from './thread-view.js';
import './inbox.css';

// A named outlet nests as deep as a page does: /projects/list(inbox:boards/1/threads/2)
export default defineRoutes([
  {
    path: '',
    title: 'Inbox',
    component: InboxPanel,
    children: [
      { path: '', component: BoardList },
      {
        path: ':board',
        parseParams: { board: Number },
        canMatch: [(_route, _segments, { params }) => findBoard(params.board) !== undefined],
        resolve: { board: ({ params }) => findBoard(params.board)! },
        component: BoardView,
        children: [
          { path: '', component: ThreadList },
          {
            path: 'threads/:thread',
            parseParams: { thread: Number },
            canMatch: [(_route, _segments, { params }) => findThread(params.board, params.thread) !== undefined],
            resolve: { thread: ({ params }) => findThread(params.board, params.thread)! },
            component: ThreadView,
          },
        ],
      },
      { path: '**', component: InboxNotFound },
    ],
  },
]);
