import { html, type TemplateResult } from 'lit';

const PATHS = {
  alert: 'M12 4 3 20h18L12 4Zm0 6v4m0 3v.01',
  bell: 'M6 16v-5a6 6 0 0 1 12 0v5l2 2H4l2-2Zm4 5h4',
  book: 'M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1Zm0 0v14',
  chart: 'M5 20v-8m7 8V4m7 16V9',
  close: 'm6 6 12 12M18 6 6 18',
  compass: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm4 5-2.5 5.5L8 16l2.5-5.5L16 8Z',
  file: 'M6 3h8l5 5v13H6V3Zm8 0v5h5',
  folder: 'M3 6h6l2 2h10v11H3V6Z',
  grid: 'M4 4h6v6H4V4Zm10 0h6v6h-6V4ZM4 14h6v6H4v-6Zm10 0h6v6h-6v-6Z',
  inbox: 'M3 13l3-8h12l3 8v6H3v-6Zm0 0h5l1 3h6l1-3h5',
  left: 'm14 6-6 6 6 6',
  people: 'M9 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8ZM2 20c1-6 13-6 14 0m0-16c4 1 4 7 0 8m3 4c2 1 3 2 3 4',
  play: 'M7 5v14l12-7L7 5Z',
  pulse: 'M3 12h4l3-7 4 14 3-7h4',
  right: 'm10 6 6 6-6 6',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm5 12 5 5',
  share: 'M12 15V4M8 8l4-4 4 4M5 13v7h14v-7',
  tag: 'M4 4h8l9 9-8 8-9-9V4Zm4 4v.01',
  user: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8ZM4 21c1-7 15-7 16 0',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}
