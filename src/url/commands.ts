import { routerError } from '../support/errors.js';
import { isEmpty, put } from '../support/records.js';
import { UrlSegment, type Params } from './tree.js';
import { toText } from './values.js';

/** One step of a link, as in Angular: a piece of path, an object of matrix params, or `{ outlets }`. */
export type Command = string | number | bigint | boolean | object;

/** What a link writes into one outlet. */
export interface Edit {
  /** New matrix params for the segment that is already at the start. */
  matrix?: Params;
  segments: readonly UrlSegment[];
  /** Null closes an outlet. Those not named are left alone. */
  outlets?: Map<string, Edit | null>;
}

/** An edit, and where it starts. */
export interface Move {
  absolute: boolean;
  /** How many segments to go up before the edit is applied: one for each `..`. */
  up: number;
  edit: Edit;
}

type OutletsCommand = { outlets: Record<string, string | readonly Command[] | null | undefined> };

/** Only the first command is a path with slashes and dots. Each later one is a single segment, whatever it holds. */
export function readCommands(commands: readonly Command[]): Move {
  const [first, ...rest] = commands;
  if (typeof first !== 'string') return { absolute: false, up: 0, edit: readEdit(commands, true) };
  const pieces = first.split('/');
  const names = pieces.filter((piece, index) => piece && piece !== '..' && (index > 0 || piece !== '.'));
  return {
    absolute: pieces[0] === '',
    up: pieces.filter((piece) => piece === '..').length,
    edit: readEdit([...names, ...rest], true),
  };
}

export function readEdit(commands: readonly Command[], isOutermost = false): Edit {
  const segments: UrlSegment[] = [];
  const edit: Edit = { segments };
  for (const command of commands) {
    if (command === null || command === undefined) throw routerError('invalid-commands', 'empty');
    if (edit.outlets) throw routerError('invalid-commands', 'outlets');
    if (typeof command !== 'object') {
      segments.push(new UrlSegment(String(command)));
    } else if ('outlets' in command && command.outlets) {
      edit.outlets = readOutlets(command as OutletsCommand, isOutermost);
    } else if ('segmentPath' in command && command.segmentPath) {
      segments.push(new UrlSegment(toText(command.segmentPath, 'segmentPath')));
    } else if (segments.length) {
      const { path, parameters } = segments.pop()!;
      if (!isEmpty(parameters)) throw routerError('invalid-commands', 'matrix');
      segments.push(new UrlSegment(path, readMatrix(command)));
    } else {
      edit.matrix = readMatrix(command);
    }
  }
  return edit;
}

function readOutlets({ outlets }: OutletsCommand, isOutermost: boolean): Map<string, Edit | null> {
  const edits = new Map<string, Edit | null>();
  for (const [name, content] of Object.entries(outlets)) {
    if (content === undefined) continue;
    // As in Angular, text is split at its slashes only in the outermost { outlets }.
    const commands = typeof content !== 'string' ? content : isOutermost ? content.split('/') : [content];
    edits.set(name, commands && readEdit(commands));
  }
  return edits;
}

function readMatrix(command: object): Params {
  const parameters: Record<string, string> = {};
  for (const [key, value] of Object.entries(command)) put(parameters, key, toText(value ?? String(value), key));
  return parameters;
}
