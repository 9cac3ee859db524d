import type { Node, TSEnumDeclaration, TSModuleDeclaration } from 'oxc-parser';
import { lastNameOf, namesIn } from '../source/syntax.js';
import { evaluateClass } from './classes.js';
import { Closure, Dict, named } from './objects.js';
import { binary } from './operators.js';
import { declarePattern } from './patterns.js';
import type { Scope } from './scope.js';
import type { Value } from './values.js';
import type { Variable } from './variable.js';

/** A statement that does something, as opposed to a declaration. */
export function isEffect({ type }: Node): boolean {
  return type.endsWith('Statement') && type !== 'EmptyStatement';
}

/** The statement without its `export`. */
export function declarationIn(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** Declares what a statement declares, to be evaluated when it is first read. Gives the new variables. */
export function declareLazily(statement: Node, scope: Scope): Map<string, Variable> {
  const node = declarationIn(statement);
  const declared = new Map<string, Variable>();
  const add = (name: string, at: Node, compute: () => Value): unknown => declared.set(name, scope.lazily(at, compute));
  const isAmbient = 'declare' in node && node.declare;

  if (node.type === 'VariableDeclaration' && !isAmbient) {
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      const whole = scope.lazily(declarator, () => (init ? scope.evaluate(init) : undefined));
      for (const name of namesIn(id)) {
        add(name, id, () => {
          const parts = scope.inner('block');
          declarePattern(id, whole.get(), scope, parts);
          return named(parts.variables.get(name)!.get(), name);
        });
      }
    }
  } else if (!isAmbient && 'id' in node && node.id?.type === 'Identifier') {
    const { name } = node.id;
    if (node.type === 'FunctionDeclaration') {
      add(name, node, () => new Closure(node, scope));
    }
    if (node.type === 'ClassDeclaration') {
      add(name, node, () => evaluateClass(node, scope));
    }
    if (node.type === 'TSEnumDeclaration') {
      add(name, node, () => evaluateEnum(node, scope));
    }
    if (node.type === 'TSModuleDeclaration') {
      const merged = scope.variables.get(name);
      add(name, node, () => evaluateNamespace(node as TSModuleDeclaration, merged?.get(), scope));
    }
  }
  for (const [name, variable] of declared) {
    scope.variables.set(name, variable);
  }
  return declared;
}

function evaluateEnum(node: TSEnumDeclaration, outer: Scope): Dict {
  const dict = new Dict(outer.at(node));
  const scope = outer.inner('block');
  scope.declare(node.id.name, dict, node);
  let value: Value = -1;
  for (const { id, initializer } of node.body.members) {
    const name = lastNameOf(id) ?? String(scope.evaluate(id));
    value = initializer ? scope.evaluate(initializer) : binary('+', value, 1, scope.at(id));
    scope.declare(name, value, id);
    dict.define(name, value);
    if (typeof value === 'number') {
      dict.define(String(value), name);
    }
  }
  return dict;
}

/** A namespace adds to the class, enum or namespace of its name. */
function evaluateNamespace(node: TSModuleDeclaration, merged: Value, outer: Scope): Dict {
  const dict = merged instanceof Dict ? merged : new Dict(outer.at(node));
  const scope = outer.inner('function');
  for (const statement of node.body?.body ?? []) {
    for (const [name, variable] of declareLazily(statement, scope)) {
      dict.properties.set(name, variable);
    }
  }
  for (const statement of node.body?.body.filter(isEffect) ?? []) {
    scope.machine.run(statement, scope);
  }
  return dict;
}
