import { painter, type Paint } from '../print/style.js';
import type { Changes } from './changes.js';
import { coverageOf, sectionsOf, headlineOf, type Group, type Row } from './sections.js';

const COLOURS = { error: 'red', doubt: 'yellow', news: 'blue' } as const;
/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_MARKDOWN = 60_000;

export function printChanges(changes: Changes, oldName: string, paint: Paint): string[] {
  const printGroup = ({ rows, note, code }: Group): string[] => [
    ...rows.map(
      ({ subject, text, place }) =>
        `  ${[paint(subject, 'bold'), paint(text), paint(place, 'dim')].filter(Boolean).join('  ')}`,
    ),
    ...(note ? [`    ${paint(note)}`] : []),
    ...(code ? [`    ${paint(code, 'cyan')}`] : []),
    '',
  ];
  return [
    ...sectionsOf(changes).flatMap(({ title, tone, groups }) => [
      paint(title, COLOURS[tone]),
      ...groups.flatMap(printGroup),
    ]),
    paint(headlineOf(changes), hasFailed(changes) ? 'red' : changes.unsure.length ? 'yellow' : 'green'),
    paint(coverageOf(changes, oldName), 'dim'),
  ];
}

export function printMarkdown(changes: Changes, oldName: string): string[] {
  const body = sectionsOf(changes).flatMap(({ title, groups }) => [`### ${title}`, '', ...groups.flatMap(markGroup)]);
  let length = 0;
  const fitting = body.filter((block) => (length += block.length + 1) <= MAX_MARKDOWN);
  const rest = fitting.length < body.length ? ['', 'There is more. Run `espalier diff` to see it all.', ''] : [];
  return ['## URLs', '', `**${headlineOf(changes)}**`, '', ...fitting, ...rest, prose(coverageOf(changes, oldName))];
}

export function hasFailed({ broken, lostGuards }: Changes): boolean {
  return broken.length + lostGuards.length > 0;
}

function markGroup({ rows, note, code }: Group): string[] {
  const markRow = ({ subject, text, place }: Row): string =>
    `- ${[codeSpan(subject), prose(text), place && `(${codeSpan(place)})`].filter(Boolean).join(' ')}`;
  return [
    ...rows.map(markRow),
    '',
    ...(note ? [prose(note), ''] : []),
    ...(code ? [`${fenceFor(code, 3)}ts\n${withoutControls(code)}\n${fenceFor(code, 3)}`, ''] : []),
  ];
}

const withoutControls = painter(false);

/** Text from the app must not become markup, a link or a mention, so each word that is not plain is set as code. */
function prose(text: string): string {
  return text.replace(/\S+/g, (word) => {
    const [, opening, inside, closing] = /^([("]*)(.*?)([)".,:]*)$/s.exec(word)!;
    const isPlain = /^(?:[\p{L}']*|\d+|→)$/u.test(inside!);
    return isPlain ? word : `${opening}${codeSpan(inside!)}${closing}`.replace(/^"(`.*`)"/, '$1');
  });
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const space = fence.length > 1 ? ' ' : '';
  return `${fence}${space}${withoutControls(text)}${space}${fence}`;
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
}
