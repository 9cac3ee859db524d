import type { CancellationCode, RouterEvent } from '../api/events.js';
import type { Task, TaskKind } from '../api/plugin.js';
import type { Navigation } from '../api/router.js';
import { fullPathOf } from '../match/placed-route.js';
import { textOf } from './parts.js';

export interface Span {
  readonly start: number;
  /** Absent while it runs. */
  end?: number;
}

export interface TaskRecord extends Span {
  readonly kind: TaskKind;
  readonly name: string;
  readonly path: string;
}

export type RecordedOutcome =
  'running' | 'done' | 'redirected' | 'superseded' | 'refused' | 'aborted' | 'failed' | 'skipped';

export interface NavigationRecord extends Span {
  readonly id: number;
  readonly url: string;
  readonly tasks: TaskRecord[];
  /** Those past the limit are only counted. */
  omittedTasks: number;
  outcome: RecordedOutcome;
  /** Where it ended up, or why it failed. */
  detail?: string;
}

const MAX_TASKS = 200;
const CANCELLATIONS: Record<CancellationCode, RecordedOutcome> = {
  Redirect: 'redirected',
  SupersededByNewNavigation: 'superseded',
  NoDataFromResolver: 'aborted',
  GuardRejected: 'refused',
  Aborted: 'aborted',
};

/** The latest navigations. It holds only text and times, so it keeps no view or data alive. */
export class Timeline {
  /** The oldest first. */
  readonly records: NavigationRecord[] = [];
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  onEvent(event: RouterEvent): void {
    if (!('id' in event)) return;
    const { id, url } = event;
    if (event.type === 'NavigationStart' || event.type === 'NavigationSkipped') {
      this.records.push({ id, url, start: performance.now(), tasks: [], omittedTasks: 0, outcome: 'running' });
      if (this.records.length > this.#limit) this.records.shift();
    }
    const ending = endingOf(event);
    const record = ending && this.#recordOf(id);
    if (record) Object.assign(record, ending, { end: performance.now() });
  }

  /** Gives the function that ends the task. One that turns out to have been idle is taken off the record. */
  onTask({ kind, name, route }: Task, navigation: Navigation): (wasIdle?: boolean) => void {
    const task: TaskRecord = { kind, name, path: fullPathOf(route), start: performance.now() };
    const record = this.#recordOf(navigation.id);
    if (record && record.tasks.length < MAX_TASKS) record.tasks.push(task);
    else if (record) record.omittedTasks++;
    return (wasIdle) => {
      task.end = performance.now();
      if (!wasIdle || !record) return;
      if (record.tasks.includes(task)) record.tasks.splice(record.tasks.indexOf(task), 1);
      else record.omittedTasks--;
    };
  }

  #recordOf(id: number): NavigationRecord | undefined {
    return this.records.findLast((record) => record.id === id);
  }
}

function endingOf(event: RouterEvent): Pick<NavigationRecord, 'outcome' | 'detail'> | undefined {
  switch (event.type) {
    case 'NavigationEnd':
      return { outcome: 'done', detail: event.urlAfterRedirects === event.url ? '' : `→ ${event.urlAfterRedirects}` };
    case 'NavigationCancel':
      return { outcome: CANCELLATIONS[event.code] };
    case 'NavigationError':
      return { outcome: 'failed', detail: textOf(event.error) };
    case 'NavigationSkipped':
      return { outcome: 'skipped' };
    default:
      return undefined;
  }
}
