export interface Entry {
  readonly name: string;
  /** Absent on a file. */
  readonly entries?: readonly Entry[];
}

const folder = (name: string, ...entries: (Entry | string)[]): Entry => ({
  name,
  entries: entries.map((entry) => (typeof entry === 'string' ? { name: entry } : entry)),
});

const root = folder(
  'Files',
  folder('brand', folder('logos', 'mark.svg', 'wordmark.svg', 'mark (mono).svg'), 'palette.pdf', 'voice & tone.md'),
  folder('campaigns', folder('spring', 'poster.png', '50% off.png'), folder('autumn', 'lookbook.pdf')),
  folder('research', folder('interview notes', 'round 1.md', 'round 2.md'), 'survey.csv'),
  folder('templates', 'brief.md', 'hand-off.md', 'slides.pdf'),
  'roadmap.pdf',
  'welcome.md',
);

export function namesIn(path: unknown): string[] {
  return typeof path === 'string' ? path.split('/') : [];
}

export function findEntry(path: unknown): Entry | undefined {
  return namesIn(path).reduce<Entry | undefined>(
    (parent, name) => parent?.entries?.find((entry) => entry.name === name),
    root,
  );
}
