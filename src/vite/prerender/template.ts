import { endTagOf, escapeMarkup, tagsIn, type Tag } from './html.js';

export interface PageParts {
  readonly title?: string | undefined;
  readonly head?: string | undefined;
  readonly markup?: string | undefined;
  /** The `data` of `loadPage`. */
  readonly data?: string | undefined;
  readonly scripts?: string | undefined;
}

type Edit = readonly [start: number, end: number, text: string];

/** The app's built index.html. It needs no placeholders. */
export class Template {
  readonly #html: string;
  readonly #containerId: string | undefined;
  /** The content of the element that takes the markup. */
  readonly #container: readonly [number, number] | undefined;
  /** The whole element. */
  readonly #title: readonly [number, number] | undefined;
  readonly #headEnd: number;
  readonly #bodyEnd: number;

  constructor(html: string, containerId: string | undefined) {
    const tags = tagsIn(html);
    const named = (name: string): Tag | undefined => tags.find((tag) => tag.name === name);
    const container = findContainer(tags, containerId);
    const containerEnd = container && endTagOf(container, tags);

    this.#html = html;
    this.#containerId = containerId;
    this.#container = containerEnd && [container.end, containerEnd.start];
    // HTML lets a page leave out the tags of its head and its body.
    this.#bodyEnd = (named('/body') ?? named('/html'))?.start ?? html.length;
    this.#headEnd = (named('/head') ?? tags.find(({ name }) => !IN_HEAD.test(name)))?.start ?? this.#bodyEnd;
    const title = named('title');
    const titleEnd = title && title.start < this.#headEnd ? endTagOf(title, tags) : undefined;
    this.#title = titleEnd && [title!.start, titleEnd.end];
  }

  fill({ title, head = '', markup, data, scripts = '' }: PageParts): string {
    const edits: Edit[] = [];
    const headHasTitle = tagsIn(head).some(({ name }) => name === 'title');
    if (headHasTitle || title !== undefined) {
      const [start, end] = this.#title ?? [this.#headEnd, this.#headEnd];
      edits.push([start, end, headHasTitle ? '' : `<title>${escapeMarkup(title!)}</title>`]);
    }
    edits.push([this.#headEnd, this.#headEnd, head]);
    if (markup !== undefined) edits.push([...(this.#container ?? this.#refuseMarkup()), markup]);
    if (data) {
      edits.push([this.#bodyEnd, this.#bodyEnd, `<script type="application/json" id="route-data">${data}</script>`]);
      edits.push([this.#bodyEnd, this.#bodyEnd, scripts]);
    }
    // From the last to the first, so that no edit moves another.
    return edits.reduceRight((html, [start, end, text]) => html.slice(0, start) + text + html.slice(end), this.#html);
  }

  #refuseMarkup(): never {
    throw new Error(
      `index.html has no element for the markup. Add <div id="${this.#containerId ?? 'app'}"></div>, or give the id of yours as prerender.container.`,
    );
  }
}

const IN_HEAD = /^\/?(?:html|head|title|base|meta|link|style|script)$/;

function findContainer(tags: readonly Tag[], id: string | undefined): Tag | undefined {
  const withId = (wanted: string): Tag | undefined => tags.find(({ attributes }) => attributes.get('id') === wanted);
  const isPrimaryOutlet = ({ name, attributes }: Tag): boolean =>
    name === 'espalier-outlet' && (attributes.get('name') || 'primary') === 'primary';
  return id === undefined ? (withId('app') ?? withId('root') ?? tags.find(isPrimaryOutlet)) : withId(id);
}
