import { parseArgs } from 'node:util';
import { UsageError } from './usage-error.js';

export const HELP = `See and check the routes of an Angular or Espalier app, without running it.

Usage
  espalier routes [dir]          list the whole route tree
  espalier explain <url> [dir]   show which routes a URL reaches, and why others lose
  espalier check [dir]           find routes that never match, bad redirects and dead links
  espalier pages [folder]        write the route table of a folder of pages, by default src/pages

  [dir] is the app's folder or its entry file. It defaults to the current folder.

Options
  --json          print JSON
  --html <file>   with routes: write a searchable map as one page
  --out <file>    with pages: the table's file, by default <folder>.gen.ts
  --check         with pages: write nothing, and fail if the table is not up to date
  -h, --help      show this text
  -v, --version   show the version

Exit status
  0  done   1  check or pages found an error, or the URL matches nothing   2  bad usage, or no app was found

The comment "espalier-ignore <rule>" above a line silences its finding. NO_COLOR turns colour off.`;

export type CommandLine =
  | { readonly command: 'help' | 'version' }
  | {
      readonly command: 'routes' | 'explain' | 'check';
      readonly target: string;
      readonly url: string;
      readonly json: boolean;
      readonly html: string | undefined;
    }
  | {
      readonly command: 'pages';
      readonly target: string;
      readonly out: string | undefined;
      readonly check: boolean;
      readonly json: boolean;
    };

const OPTIONS = {
  json: { type: 'boolean' },
  html: { type: 'string' },
  out: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function readArguments(args: string[]): CommandLine {
  const { values, positionals } = parseOptions(args);
  const [command, ...operands] = positionals;
  if (values.help || command === 'help') {
    return { command: 'help' };
  }
  if (values.version) {
    return { command: 'version' };
  }
  if (command !== 'routes' && command !== 'explain' && command !== 'check' && command !== 'pages') {
    throw misuse(
      `${command === undefined ? 'Name a command' : `"${command}" is no command`}: routes, explain, check or pages.`,
    );
  }
  const url = command === 'explain' ? operands.shift() : '';
  if (url === undefined) {
    throw misuse('Give the URL to explain, as in: espalier explain /users/7');
  }
  if (operands.length > 1) {
    throw misuse(
      `"${operands[1]}" is one argument too many: ${command} reads one ${command === 'pages' ? 'folder' : 'app'}.`,
    );
  }
  if (values.html !== undefined && command !== 'routes') {
    throw misuse('Only routes takes --html.');
  }
  if (values.html === '') {
    throw misuse('Give --html the name of the file to write.');
  }
  if (command === 'pages') {
    const { out, check = false, json = false } = values;
    if (out === '') {
      throw misuse('Give --out the name of the file to write.');
    }
    return { command, target: operands[0] ?? 'src/pages', out, check, json };
  }
  if (values.out !== undefined || values.check) {
    throw misuse(`Only pages takes ${values.check ? '--check' : '--out'}.`);
  }
  return { command, target: operands[0] ?? '.', url, json: values.json ?? false, html: values.html };
}

function parseOptions(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function misuse(message: string): UsageError {
  return new UsageError(message, ['See "espalier --help".']);
}
