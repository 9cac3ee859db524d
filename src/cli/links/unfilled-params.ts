// Links such as `<Link to="/items/:id">`, which open the id ":id".

import { UNKNOWN_TEXT } from '../../analysis/index.js';
import { unfilledParamOf } from '../../support/unfilled-param.js';
import { Dict } from '../evaluate/objects.js';
import { List, optionsOf, type Value } from '../evaluate/values.js';
import type { Report } from '../findings.js';
import type { SourceLink } from './link.js';
import { markedTextOf, showUrl } from './urls.js';

/** Outlets nest no deeper in a real link, and a value may hold itself. */
const MAX_DEPTH = 12;

export function reportUnfilledParams(
  { target, file, start, holder }: SourceLink,
  dialect: 'angular' | 'espalier',
): Report[] {
  return optionsOf(target).flatMap((option): Report[] => {
    const unfilled = unfilledParamOf(plainTarget(option));
    if (!unfilled) {
      return [];
    }
    const { name, path, asObject } = unfilled;
    const spelling = dialect === 'angular' ? asCommands(path) : asObject;
    const message = `The link to "${path}" takes ":${name}" as text. Put the value in its place, as in ${spelling}.`;
    const place = { file: file.name, line: file.lineAt(start), firstLine: file.lineAt(holder) };
    return [{ rule: 'unfilled-param', severity: 'warning', message: showUrl(message), ...place }];
  });
}

/** The target as the router would be given it, with a mark for each part that is not known. */
function plainTarget(value: Value, depth = 0): unknown {
  if (depth > MAX_DEPTH) {
    return undefined;
  }
  if (value instanceof List) {
    return value.items.map((item) => plainTarget(item.value, depth + 1));
  }
  if (!(value instanceof Dict)) {
    return markedTextOf(value, UNKNOWN_TEXT) ?? UNKNOWN_TEXT;
  }
  const outlets = value.get('outlets');
  const contents = outlets instanceof Dict ? outlets.keys().map((name) => outlets.get(name)) : [];
  return { outlets: contents.map((content) => plainTarget(content, depth + 1)) };
}

/** `/items/:id/edit` as `['/items', id, 'edit']`. */
function asCommands(path: string): string {
  const [first = '', ...others] = path.split('/');
  const segments =
    first || !others[0] || others[0].startsWith(':')
      ? [first || '/', ...others]
      : [`/${others[0]}`, ...others.slice(1)];
  const commands = segments
    .filter(Boolean)
    .map((segment) => /^:([\p{L}\d_$]+)/u.exec(segment)?.[1] ?? (segment === UNKNOWN_TEXT ? segment : `'${segment}'`));
  return `[${commands.join(', ')}]`;
}
