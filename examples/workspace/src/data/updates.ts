import { pick, times } from './sample.js';

export interface Post {
  readonly heading: string;
  readonly text: string;
  readonly tag: string;
  readonly age: string;
}

const TOPICS = [
  ['Comments on any screen', 'Pin feedback to a screen, and it shows up on the project’s board.'],
  ['A faster console', 'Prototypes open at once, however many screens they hold.'],
  ['Share the exact view', 'A link now brings along the panels and the thread that you had open.'],
  ['Trellis speaks French', 'Switch language from the sidebar without losing your place.'],
  ['Usage reports', 'See which projects drew the most reviews this month.'],
  ['Safer settings', 'Trellis asks before you walk away from unsaved changes.'],
] as const;

export const news: readonly Post[] = times(18, (index) => {
  const [heading, text] = pick(TOPICS, index);
  return { heading, text, tag: pick(['New', 'Improved', 'Tip'], index), age: `${index * 3 + 2} days ago` };
});

export const releases: readonly Post[] = times(12, (index) => ({
  heading: `Version 2.${12 - index}`,
  text: pick(TOPICS, index)[1],
  tag: 'Release',
  age: `${index * 2 + 2} weeks ago`,
}));
