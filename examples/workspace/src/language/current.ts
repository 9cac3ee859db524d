export type Language = 'en' | 'fr';

let prefix: Language | undefined;

/** The language that the URL starts with, if it names one. */
export function languagePrefix(): Language | undefined {
  return prefix;
}

export function setLanguagePrefix(param: string | undefined): void {
  prefix = param === 'en' || param === 'fr' ? param : undefined;
  document.documentElement.lang = prefix ?? 'en';
}
