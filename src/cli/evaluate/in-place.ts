// Evaluates an expression anywhere in a file, even inside a function whose callers and arguments are not known.

import type { Class, Node } from 'oxc-parser';
import { namesChangedIn } from '../source/changes.js';
import type { SourceFile } from '../source/source-file.js';
import { lastNameOf, namesIn, typeNameOf, writtenKeyOf } from '../source/syntax.js';
import { defineMember } from './classes.js';
import { declareLazily } from './declarations.js';
import { rehearsed } from './effects.js';
import type { Evaluator } from './evaluator.js';
import { Dict } from './objects.js';
import type { Scope } from './scope.js';
import { Opaque, type Value } from './values.js';

/** The value of a node in this scope. It changes nothing. */
export function peek(node: Node, scope: Scope): Value {
  return scope.machine.budget.task(() => rehearsed(() => scope.evaluate(node)), scope.opaque(node));
}

/** The scope inside these nested nodes. Params are unknown in it, and so are local variables that the code changes. */
export function scopeInside(evaluator: Evaluator, source: SourceFile, ancestors: readonly Node[]): Scope {
  const module = evaluator.moduleOf(source);
  module.run();
  let { scope } = module;
  for (const [index, node] of ancestors.entries()) {
    const outer = scope;
    const statements = statementsOf(node);
    const unknowns = outsideBindingsOf(node);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      scope = outer.inner('function');
      scope.declare('this', instanceOf(node, scope), node);
    } else if ('static' in node && node.static) {
      const { id } = ancestors[index - 2] as Class;
      scope = outer.inner('function');
      scope.declare('this', id ? outer.find(id.name)?.get() : outer.opaque(node), node);
    } else if (statements.length || unknowns.length) {
      scope = outer.inner('function');
      for (const statement of statements) {
        declareLazily(statement, scope);
      }
      const changed = statements.length ? namesChangedIn(node) : new Set();
      for (const name of scope.variables.keys()) {
        if (changed.has(name)) scope.declare(name, scope.opaque(node), node);
      }
      for (const pattern of unknowns) {
        for (const name of namesIn(pattern)) {
          scope.declare(name, new Opaque(scope.at(pattern), typeNameOf(pattern)), pattern);
        }
      }
    }
  }
  return scope;
}

function statementsOf(node: Node): readonly Node[] {
  if (node.type === 'BlockStatement' || node.type === 'TSModuleBlock' || node.type === 'StaticBlock') {
    return node.body;
  }
  return node.type === 'SwitchCase' ? node.consequent : [];
}

/** The patterns that get their values from outside the node's own code. */
function outsideBindingsOf(node: Node): readonly Node[] {
  if ('params' in node) {
    return node.params;
  }
  if (node.type === 'CatchClause') {
    return node.param ? [node.param] : [];
  }
  const head = node.type === 'ForStatement' ? node.init : 'left' in node ? node.left : undefined;
  return head?.type === 'VariableDeclaration' ? head.declarations.map(({ id }) => id) : [];
}

/** Any instance of the class. A field is known if it is injected, or if nothing can give it another value. */
function instanceOf(node: Class, scope: Scope): Dict {
  const instance = new Dict(scope.at(node));
  instance.openedBy = instance.site;
  const declareUnknown = (name: string, at: Node): void =>
    instance.define(name, new Opaque(scope.at(at), typeNameOf(at)));

  for (const member of node.body.body) {
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') {
      for (const param of member.value.params) {
        if (param.type === 'TSParameterProperty') declareUnknown(namesIn(param)[0]!, param);
      }
    }
    const name = member.type === 'PropertyDefinition' && !member.static && writtenKeyOf(member);
    if (!name) {
      continue;
    }
    const { value, decorators } = member;
    const isInjected = value?.type === 'CallExpression' && /^inject(?:Link)?$/.test(lastNameOf(value.callee) ?? '');
    const isClosed = member.readonly || member.accessibility === 'private' || name.startsWith('#');
    const isFixed = value && isClosed && !decorators.length && !namesChangedIn(node).has(name.replace('#', ''));
    if (isInjected || isFixed) {
      defineMember(instance, member, scope);
    } else {
      declareUnknown(name, member);
    }
  }
  return instance;
}
