import type { TaskKind } from '../api/plugin.js';
import { h, redraw } from './dom.js';
import { scroller, type Tab } from './parts.js';
import type { NavigationRecord, RecordedOutcome, Span, TaskRecord, Timeline } from './timeline.js';

const TONES: Partial<Record<RecordedOutcome, string>> = {
  running: 'data',
  done: 'good',
  refused: 'guard',
  failed: 'bad',
};

export function timelineTab({ records }: Timeline): Tab {
  const element = scroller('Navigations');
  return {
    name: 'Timeline',
    element,
    update() {
      const list = h('ol', { class: 'navigations', reversed: true }, records.toReversed().map(itemOf));
      redraw(element, records.length ? list : h('p', { class: 'empty' }, 'No navigation yet.'));
    },
  };
}

function itemOf(record: NavigationRecord): HTMLElement {
  const { url, outcome, detail, tasks, omittedTasks, start } = record;
  // A task may outlive the navigation that was waiting for it.
  const end = Math.max(record.end ?? performance.now(), ...tasks.map((task) => task.end ?? task.start));
  const shareOf = (time: number): string => `${(100 * (time - start)) / (end - start || 1)}%`;

  function rowOf(task: TaskRecord): HTMLElement {
    const tone = toneOf(task.kind);
    const bar = h('span', { class: `span ${tone}` });
    bar.style.setProperty('--from', shareOf(task.start));
    bar.style.setProperty('--to', shareOf(task.end ?? end));
    return h(
      'li',
      { class: 'task' },
      h(
        'span',
        { class: 'facts' },
        h('span', { class: `tag ${tone}` }, task.kind),
        task.name !== task.kind && task.name && h('span', { class: 'view' }, task.name),
        h('code', { class: 'inherited' }, task.path),
      ),
      h('span', { class: 'track' }, bar),
      durationOf(task),
    );
  }

  return h(
    'li',
    { class: 'card' },
    h(
      'div',
      { class: 'summary' },
      h('span', { class: `tag ${TONES[outcome] ?? ''}` }, outcome),
      h('code', {}, url),
      durationOf(record),
    ),
    detail && h('p', { class: outcome === 'failed' ? 'note error' : 'note' }, detail),
    tasks.length > 0 && h('ol', { class: 'tasks' }, tasks.map(rowOf)),
    omittedTasks > 0 && h('p', { class: 'note' }, `and ${omittedTasks} more`),
  );
}

function toneOf(kind: TaskKind): string {
  if (kind.startsWith('can')) return 'guard';
  return kind.startsWith('load') ? 'lazy' : 'data';
}

function durationOf({ start, end }: Span): HTMLElement {
  const time = end === undefined ? undefined : end - start;
  return h('span', { class: 'time' }, time === undefined ? '…' : `${time.toFixed(time < 10 ? 1 : 0)} ms`);
}
