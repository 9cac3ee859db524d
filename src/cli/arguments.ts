import { parseArgs } from 'node:util';
import { UsageError } from './usage-error.js';

export const HELP = `See and check the routes of an Angular or Espalier app, without running it.

Usage
  espalier routes [dir]          list the whole route tree
  espalier explain <url> [dir]   show which routes a URL reaches, and why others lose
  espalier check [dir]           find routes that never match, bad redirects and dead links

  [dir] is the app's folder or its entry file. It defaults to the current folder.

Options
  --json          print JSON
  --html <file>   with routes: write a searchable map as one page
  -h, --help      show this text
  -v, --version   show the version

Exit status
  0  done   1  check found an error, or the URL matches nothing   2  bad usage, or no app was found

The comment "espalier-ignore <rule>" above a line silences its finding. NO_COLOR turns colour off.`;

export type CommandLine =
  | { readonly command: 'help' | 'version' }
  | {
      readonly command: 'routes' | 'explain' | 'check';
      readonly target: string;
      readonly url: string;
      readonly json: boolean;
      readonly html: string | undefined;
    };

const OPTIONS = {
  json: { type: 'boolean' },
  html: { type: 'string' },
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
  if (command !== 'routes' && command !== 'explain' && command !== 'check') {
    throw misuse(
      `${command === undefined ? 'Name a command' : `"${command}" is no command`}: routes, explain or check.`,
    );
  }
  const url = command === 'explain' ? operands.shift() : '';
  if (url === undefined) {
    throw misuse('Give the URL to explain, as in: espalier explain /users/7');
  }
  if (operands.length > 1) {
    throw misuse(`"${operands[1]}" is one argument too many: ${command} reads one app.`);
  }
  if (values.html !== undefined && command !== 'routes') {
    throw misuse('Only routes takes --html.');
  }
  if (values.html === '') {
    throw misuse('Give --html the name of the file to write.');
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
