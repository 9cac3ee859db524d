import { respell, type Respelling } from './respell.js';

/** Quotes text from a URL or a table, so that it cannot act on a terminal or flood it. */
export function quote(text: string): string {
  const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;
}

/** The remedy for a path that is spelled as for another router, and then the causes. */
export function adviceOf({ path, causes, marks }: Respelling): string {
  const asText = marks.length
    ? [`If it is meant as text, put a backslash before ${marks.map(quote).join(' and ')}.`]
    : [];
  return [`Write ${quote(path)}.`, ...causes, ...asText].join(' ');
}

function remedyForPattern(path: string, fault: PatternFault): string {
  const respelling = (fault === 'stray' || fault === 'braces') && respell(path);
  const grammar =
    ':name, :name?, :name*, :name+, :name(regex), text{:name} or **, and put a backslash before a character that is meant as text.';
  return respelling ? `${adviceOf({ ...respelling, marks: [] })} In general, write ${grammar}` : `Write ${grammar}`;
}

const patternFaults = {
  unclosed: 'a bracket is never closed',
  stray: 'one of ? * + ( ) { } stands where it has no meaning',
  braces: 'braces must hold one param, as in {:name} or {:name(\\d+)}',
  regex: 'a constraint is not a valid regular expression under the "u" flag',
  wildcards: '** stands twice',
};
export type PatternFault = keyof typeof patternFaults;

const commandFaults = {
  empty: 'A command is null or undefined. Check the values that the link is built from.',
  outlets: 'An { outlets } command must be the last one. Move what follows it into one of its outlets.',
  matrix: 'Matrix params have no segment to go on. Put a path before them, or pass `relativeTo`.',
  above: 'There are more "../" than segments to leave. Remove one, or start the link with "/".',
};
export type CommandFault = keyof typeof commandFaults;

/** The text of each error: its cause, then its remedy. Production bundles keep only the code and the details. */
export const messages = {
  'url-limit': (measure: 'characters' | 'segments' | 'levels', limit: number) =>
    `The URL has more than ${limit} ${measure}. Keep large values in \`state\` or in storage, not in the URL.`,
  'invalid-url': (kind: string) =>
    `A URL must be a string or a UrlTree, not ${kind}. Use navigate() for other targets, and give a missing value a default.`,
  'invalid-segment': (segment: string) =>
    `${quote(segment)} cannot be a path segment, as a browser would rewrite the address. ` +
    'Pass such a value in the query. To go up, start the link with "../".',
  'invalid-pattern': (path: string, fault: PatternFault) =>
    `The path ${quote(path)} is not a valid pattern: ${patternFaults[fault]}. ${remedyForPattern(path, fault)}`,
  'invalid-route': (path: string, problem: string) => `The route ${quote(path)} is invalid: ${problem}`,
  'invalid-option': (name: string, expected: string) => `The option \`${name}\` must be ${expected}.`,
  'invalid-target': (kind: string) =>
    `A link's target cannot be ${kind}. Pass a string, an array of commands, a UrlTree, ` +
    'or an object with `to`, `params`, `queryParams`, `fragment` or `outlets`. ' +
    'An `{ href }` has one string and no other key. It leaves the app, so it has no UrlTree and only a browser can follow it.',
  'invalid-commands': (fault: CommandFault) => commandFaults[fault],
  'unsafe-href': (href: string) =>
    `${quote(href)} cannot be the \`href\` of a target, as a browser would run it as code or cannot read it. ` +
    'Give an address such as https://…, mailto:… or tel:…, and use a button for an action.',
  'missing-param': (name: string, path: string) =>
    `The path ${quote(path)} needs a value for ${quote(name)}. Give one in \`params\`.`,
  'invalid-param': (name: string, value: string, path: string) =>
    `${quote(value)} would not be read back as the param ${quote(name)} of ${quote(path)}. ` +
    'Pass a value that fits the pattern, or change the pattern.',
  'invalid-value': (name: string) =>
    `The value of ${quote(name)} has no text form. Pass a string, number, boolean or Date, or an object with a toString().`,
  'unknown-param': (name: string) =>
    `No active route has a param named ${quote(name)}. Check the name, or give the whole path in \`to\`. ` +
    'To add a matrix param, use commands: [{ name: value }].',
  'unknown-outlet': (name: string) =>
    `No route here declares the outlet ${quote(name)}. Check the name, or add a \`to\` whose route has that outlet.`,
  'no-match': (url: string) => `No route matches ${quote(url)}. Add a route for it, or a "**" route to catch the rest.`,
  'not-found': () =>
    'A guard or a resolver has thrown notFound(). Add a "**" route to its outlet to show a page for that.',
  'redirect-loop': (...urls: string[]) =>
    `Redirects do not end: ${urls.map(quote).join(' -> ')}. Let one of these routes or guards accept its URL.`,
  'redirect-param': (name: string, path: string) =>
    `The redirect of ${quote(path)} uses :${name}, which its path does not have. Add the param to the path, or remove it.`,
  'redirect-outlets': (path: string) =>
    `The redirect of ${quote(path)} names outlets but is relative. Start \`redirectTo\` with "/".`,
  'redirect-result': (path: string) =>
    `The redirect function of ${quote(path)} gave neither a string nor a UrlTree. Return one on every path.`,
  'guard-result': (kind: string, path: string) =>
    `A ${kind} guard of ${quote(path)} gave no verdict. Return true, false, a UrlTree or a RedirectCommand on every path.`,
  'no-value': (kind: string, path: string) =>
    `An Observable from ${kind} of ${quote(path)} completed without a value. Have it emit once.`,
  'load-result': (kind: 'loadChildren' | 'loadComponent', path: string) =>
    `${kind} of ${quote(path)} gave no ${kind === 'loadChildren' ? 'array of routes' : 'component'}. ` +
    'Make it the default export, or pick it: import(…).then((module) => module.name).',
  'invalid-query': (path: string, cause: string) =>
    `The query does not fit parseQuery of ${quote(path)}: ${quote(cause)}. Correct the URL, or give the parser a fallback.`,
  'async-parser': (path: string) =>
    `A parser of ${quote(path)} returned a promise. Parse synchronously, and do slow checks in canMatch or a resolver. ` +
    'For a Yup schema, which always returns one, use (raw) => schema.validateSync(raw).',
  'history-write': (url: string) =>
    `The browser refused to write ${quote(url)} to its history. ` +
    'Keep `state` small and cloneable, and navigate less often than some ten times a second.',
  refused: (url: string) =>
    `The first navigation, to ${quote(url)}, was refused. Have the guard redirect to a page that the user may see.`,
  'no-data-cache': (user: string) =>
    `${user} needs the data cache. Import dataCache from 'espalier/data', and add dataCache() to the router's \`plugins\`.`,
  'no-router': (user: string) =>
    `${user} has no router. Use it below the place where the router is mounted or provided.`,
  'unsendable-data': (place: string, path: string, kind: string) =>
    `${quote(place)} in the resolved data of ${quote(path)} is ${kind}, which cannot be sent to the browser. ` +
    'Resolve plain objects, arrays, primitives, Dates, Maps and Sets, and build the rest in the view.',
  'deferred-timeout': (key: string, path: string, ms: number) =>
    `The deferred resolver ${quote(key)} of ${quote(path)} gave nothing within ${ms} ms. ` +
    'Have it end sooner, or give loadPage() a longer `timeout`.',
  'unreadable-data': () =>
    'The text given to hydrate() is damaged or from another version of Espalier, so the resolvers run again. ' +
    'Pass the `data` of loadPage() unchanged, and deploy the server and the client together.',
  'invalid-view': (path: string) =>
    `The component of ${quote(path)} cannot be shown. ` +
    'Give a component of the framework in use: for the DOM, the class or tag name of a defined custom element, ' +
    'or a function that returns a Node.',
};
