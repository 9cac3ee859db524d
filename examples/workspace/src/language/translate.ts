import { languagePrefix } from './current.js';
import { french } from './french.js';

export function translate(text: string, language: unknown): string {
  return (language === 'fr' && french.get(text)) || text;
}

/** `text` in the present language. */
export function t(text: string): string {
  return translate(text, languagePrefix());
}
