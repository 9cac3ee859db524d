import { languagePrefix, type Language } from './current.js';

const PREFIX = '/:lang(en|fr)?';

/** A route's full path, from its path below the language prefix. */
export type FullPath<Path extends string> = `${typeof PREFIX}${Path}`;

type Prefixed<Page extends { to: string }> = Omit<Page, 'to' | 'params'> & {
  to: FullPath<Page['to']>;
  params: (Page extends { params: infer Params } ? Params : unknown) & { lang: Language | undefined };
};

/** A target in the present language, so that no link has to spell the prefix. The literal types are kept. */
export function page<const Page extends { to: `/${string}`; params?: object }>(target: Page): Prefixed<Page> {
  const prefixed: object = { ...target, to: PREFIX + target.to, params: { ...target.params, lang: languagePrefix() } };
  return prefixed as Prefixed<Page>;
}
