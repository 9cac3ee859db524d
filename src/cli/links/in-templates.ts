// Links in markup: Angular's templates, Vue files, and `<espalier-link>` in a page or a template string.

import { dirname, resolve } from 'node:path';
import type { Class, Node } from 'oxc-parser';
import { findNodes } from '../app/occurrences.js';
import { decoratorArgument } from '../evaluate/classes.js';
import type { Evaluator } from '../evaluate/evaluator.js';
import { peek, scopeInside } from '../evaluate/in-place.js';
import { joinText } from '../evaluate/operators.js';
import type { Scope } from '../evaluate/scope.js';
import { Dict } from '../evaluate/objects.js';
import { Opaque, type Value } from '../evaluate/values.js';
import { elementsOf, type Attribute } from '../source/markup.js';
import type { SourceFile } from '../source/source-file.js';
import { parseExpression, unwrap, walk, writtenKeyOf } from '../source/syntax.js';
import { isFile, type TextFile } from '../source/text-file.js';
import { isEspalier } from './in-code.js';
import type { Link } from './link.js';

/** A piece of markup, and its offset in its file. */
interface Template {
  readonly file: TextFile;
  readonly offset: number;
  readonly text: string;
}

const TEMPLATE_FILE = /\btemplate(?:Url)?['"]?\s*:\s*(?:require\(\s*)?(['"`])([^'"`\n<]+\.\w+)\1/g;

export function findAngularLinks(sources: Iterable<SourceFile>, evaluator: Evaluator): Link[] {
  // Most components have no link, and need no syntax tree.
  const linking = [...sources].filter((source) =>
    [source, ...templateFilesOf(source, evaluator)].some(({ text }) => text.includes('routerLink')),
  );
  return findNodes(evaluator, linking, /@Component\b|template/, ({ type }) => type === 'ClassDeclaration').flatMap(
    ({ node, scope, ancestors }) => {
      const component = node as Class;
      const template = templateOf(component, scope, evaluator);
      if (!template?.text.includes('routerLink')) return [];
      const inside = scopeInside(evaluator, scope.source, [...ancestors, node]);
      const self = inside.find('this')!.get() as Dict;
      const valueOf = (name: string): Value => (declares(template.text, name) ? scope.opaque(node) : self.get(name));

      return elementsOf(template.text).flatMap(({ attrs, sourceSpan }) => {
        const attribute = attrs.find(({ name }) => /^(?:routerLink|\[routerLink\]|bind-routerLink)$/.test(name));
        if (!attribute) return [];
        const read = (text: string): Value => evaluateBinding(text, inside, valueOf, node);
        const target =
          attribute.name === 'routerLink' ? interpolate(attribute.value, read, inside, node) : read(attribute.value);
        const hasOtherStart = attrs.some(({ name }) => name.includes('relativeTo'));
        return {
          ...placeIn(template, sourceSpan.start.offset, attribute),
          target,
          textIs: 'command',
          from: hasOtherStart ? undefined : component,
        };
      });
    },
  );
}

export function templateFilesOf(source: SourceFile, { sources }: Evaluator): TextFile[] {
  const paths = Array.from(source.text.matchAll(TEMPLATE_FILE), ([, , name]) => resolve(dirname(source.path), name!));
  return paths.filter(isFile).map((path) => sources.text(path));
}

function templateOf(component: Class, scope: Scope, { sources }: Evaluator): Template | undefined {
  const metadata = decoratorArgument(component, scope, 'Component');
  for (const field of metadata?.type === 'ObjectExpression' ? metadata.properties : []) {
    const key = field.type === 'Property' && writtenKeyOf(field);
    if (key !== 'template' && key !== 'templateUrl') continue;
    const value = unwrap((field as Extract<typeof field, { type: 'Property' }>).value);
    if (key === 'template' && (value.type === 'TemplateLiteral' || value.type === 'Literal'))
      return inlineTemplate(value, scope.source);
    const name = peek(value.type === 'CallExpression' && value.arguments[0] ? value.arguments[0] : value, scope);
    const path = typeof name === 'string' && resolve(dirname(scope.source.path), name);
    if (path && isFile(path)) return { file: sources.text(path), offset: 0, text: sources.text(path).text };
  }
  return undefined;
}

/** Escapes and `${…}` are written over with text of the same length, so that offsets hold. */
function inlineTemplate(node: Node, file: SourceFile): Template {
  const offset = node.start + 1;
  let text = file.text.slice(offset, node.end - 1);
  for (const { start, end } of node.type === 'TemplateLiteral' ? node.expressions : []) {
    const [from, to] = [text.lastIndexOf('${', start - offset), text.indexOf('}', end - offset) + 1];
    text = text.slice(0, from) + '{{}}'.padEnd(to - from, '_').replace(/\}\}(_*)/, '$1}}') + text.slice(to);
  }
  return { file, offset, text: text.replace(/=\\(["'])(.*?)\\\1/g, '=$1$2$1  ').replace(/\\[nt]/g, '  ') };
}

/** Whether the template may have a variable of this name, which hides the component's field. */
function declares(template: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$');
  return new RegExp(`(?:\\blet[ -]|\\bas |#|\\bref-|@for\\s*\\(\\s*|,\\s*)${word}(?![\\w$])(?!\\s*[\\].])`).test(
    template,
  );
}

function evaluateBinding(text: string, outer: Scope, valueOf: (name: string) => Value, at: Node): Value {
  const expression = parseExpression(text);
  if (!expression) return outer.opaque(at);
  const scope = outer.inner('function');
  walk(expression, (node) => {
    if (node.type === 'Identifier' && node.name !== 'undefined') scope.declare(node.name, valueOf(node.name), at);
  });
  return peek(expression, scope);
}

function interpolate(text: string, read: (expression: string) => Value, scope: Scope, at: Node): Value {
  const pieces = text
    .split(/\{\{(.*?)\}\}/s)
    .map((piece, index) => (index % 2 ? (read(piece) ?? new Opaque(scope.at(at))) : piece));
  return joinText(pieces, scope.at(at));
}

function placeIn(
  { file, offset }: Template,
  holder: number,
  { sourceSpan }: Attribute,
): Pick<Link, 'file' | 'holder' | 'start'> {
  return { file, holder: offset + holder, start: offset + sourceSpan.start.offset };
}

export function findEspalierMarkupLinks(sources: readonly SourceFile[], evaluator: Evaluator): Link[] {
  const isText = ({ type }: Node): boolean => type === 'TemplateLiteral';
  const strings = findNodes(evaluator, sources, /<espalier-link/, isText).map(({ node, scope }) => ({
    scope,
    template: inlineTemplate(node, scope.source),
  }));
  const pages = sources
    .filter(({ path }) => /\.(?:vue|html)$/.test(path))
    .map((file) => ({ scope: scopeInside(evaluator, file, []), template: { file, offset: 0, text: file.text } }));

  return [...strings, ...pages].flatMap(({ scope, template }) =>
    elementsOf(template.text).flatMap(({ name, attrs, sourceSpan }) => {
      const attribute = attrs.find((each) => /^(?::|v-bind:)?to$/.test(String(each.keySpan)));
      if (!attribute || (name !== 'espalier-link' && !isEspalier(scope.find(name)?.get(), 'Link'))) return [];
      const at = scope.source.program;
      const unknown = (): Value => scope.opaque(at);
      const valueOf = (variable: string): Value =>
        new RegExp(`(?:v-for|v-slot|#)[^=>]*="[^"]*\\b${variable.replaceAll('$', '\\$')}\\b`).test(template.text)
          ? unknown()
          : (scope.find(variable)?.get() ?? unknown());
      const target =
        String(attribute.keySpan) === 'to'
          ? interpolate(attribute.value, unknown, scope, at)
          : evaluateBinding(attribute.value, scope, valueOf, at);
      return { ...placeIn(template, sourceSpan.start.offset, attribute), target, textIs: 'url', from: undefined };
    }),
  );
}
