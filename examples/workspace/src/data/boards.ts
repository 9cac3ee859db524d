import { someone } from './people.js';
import { projects } from './projects.js';
import { pick, times } from './sample.js';

export interface Message {
  readonly author: string;
  readonly text: string;
}

export interface Thread {
  readonly id: number;
  readonly subject: string;
  readonly messages: readonly Message[];
}

export interface Board {
  readonly id: number;
  readonly name: string;
  readonly threads: readonly Thread[];
}

const SUBJECTS = [
  'Button order',
  'Empty state',
  'Error wording',
  'Small screens',
  'Contrast check',
  'Ready for hand-off?',
];
const REMARKS = [
  'Could the main action sit above the summary? It is easy to miss on a phone.',
  'Agreed. I moved it up in the second screen, have a look.',
  'Much better. The helper text could lose a few words too.',
  'Trimmed it, and checked the contrast on the tinted background.',
  'This matches what we heard in the last round of interviews.',
  'No more notes from me. Good to go.',
];

export function conversation(seed: number, length: number): Message[] {
  return times(length, (index) => ({ author: someone(seed + (index % 3)), text: pick(REMARKS, seed + index) }));
}

export const boards: readonly Board[] = projects.slice(0, 6).map(({ name }, board) => ({
  id: board + 1,
  name,
  threads: times(24 - board * 3, (index) => ({
    id: index + 1,
    subject: pick(SUBJECTS, board + index),
    messages: conversation(index, 12),
  })),
}));

export function findBoard(id: unknown): Board | undefined {
  return boards.find((board) => board.id === id);
}

export function findThread(board: unknown, id: unknown): Thread | undefined {
  return findBoard(board)?.threads.find((thread) => thread.id === id);
}
