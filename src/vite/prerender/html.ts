// Reads the tags of a page, passing over comments and the text of scripts.

export interface Tag {
  /** In lower case, and with a slash before it in an end tag. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly start: number;
  readonly end: number;
}

const TAG = /<!--.*?-->|<(\/?[a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)(?:>|$)/gis;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const HOLDS_ONLY_TEXT = new Set(['script', 'style', 'textarea', 'title']);
const NAMED_CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function tagsIn(html: string): Tag[] {
  const tags: Tag[] = [];
  const finder = new RegExp(TAG);
  for (let found; (found = finder.exec(html));) {
    const name = found[1]?.toLowerCase();
    if (!name) continue;
    tags.push({ name, attributes: readAttributes(found[2]!), start: found.index, end: finder.lastIndex });
    if (!HOLDS_ONLY_TEXT.has(name)) continue;
    const endTag = new RegExp(`</${name}[\\s/>]`, 'gi');
    endTag.lastIndex = finder.lastIndex;
    finder.lastIndex = endTag.exec(html)?.index ?? finder.lastIndex;
  }
  return tags;
}

export function endTagOf(opening: Tag, tags: readonly Tag[]): Tag | undefined {
  let depth = 0;
  return tags.slice(tags.indexOf(opening)).find(({ name }) => {
    if (name === opening.name) depth++;
    return name === `/${opening.name}` && --depth === 0;
  });
}

/** For text and attributes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/["&'<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function readAttributes(text: string): Map<string, string> {
  const pairs = [...text.matchAll(ATTRIBUTE)].map(
    ([, name, double, single, bare]) => [name!.toLowerCase(), unescapeMarkup(double ?? single ?? bare ?? '')] as const,
  );
  // Of two with one name, a browser takes the first.
  return new Map(pairs.reverse());
}

function unescapeMarkup(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d+|#[xX][\da-fA-F]+);/g, (whole, name: string) => {
    if (!name.startsWith('#')) return NAMED_CHARACTERS[name]!;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
