import type { Class, ClassElement, Node } from 'oxc-parser';
import type { Site } from '../source/source-file.js';
import { namesIn, writtenKeyOf } from '../source/syntax.js';
import { defineGetter } from './literals.js';
import { ClassValue, Closure, Dict, named } from './objects.js';
import type { Scope } from './scope.js';
import { Foreign, Opaque, type Value } from './values.js';

export function evaluateClass(node: Class, outer: Scope): ClassValue {
  const scope = outer.inner('function');
  const value = new ClassValue(node, scope);
  scope.declare('this', value, node);
  if (node.superClass) {
    value.prototype = outer.evaluate(node.superClass);
  }
  for (const member of node.body.body) {
    if ('static' in member && member.static) {
      defineMember(value, member, scope);
    }
  }
  return value;
}

/** `new Class(...args)`. What a subclass inherits is not followed. */
export function instantiate(value: ClassValue, args: readonly Value[], site: Site): Value {
  if (value.node.superClass) {
    return new Opaque(site, value.name);
  }
  const instance = new Dict(site);
  const scope = value.scope.inner('function');
  scope.declare('this', instance, value.node);
  for (const member of value.node.body.body) {
    if ('static' in member && !member.static) {
      defineMember(instance, member, scope);
    }
  }
  const constructor = instance.get('constructor');
  instance.properties.delete('constructor');
  if (constructor instanceof Closure) {
    for (const [index, param] of constructor.node.params.entries()) {
      if (param.type !== 'TSParameterProperty') {
        continue;
      }
      const { parameter } = param;
      const isDefault = args[index] === undefined && parameter.type === 'AssignmentPattern';
      instance.define(namesIn(param)[0]!, isDefault ? scope.evaluate(parameter.right) : args[index]);
    }
    scope.machine.call(constructor, args, site, instance);
  }
  return instance;
}

export function defineMember(owner: Dict, member: ClassElement, scope: Scope): void {
  if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') {
    return;
  }
  const key = writtenKeyOf(member);
  if (key === undefined) {
    return;
  }
  if (!('kind' in member)) {
    const { value } = member;
    const compute = (): Value => (value ? named(scope.evaluate(value), key) : undefined);
    owner.properties.set(key, scope.lazily(member, compute));
  } else if (member.kind === 'get') {
    defineGetter(owner, key, new Closure(member.value, scope));
  } else if (member.kind !== 'set' && member.value.body) {
    owner.define(key, named(new Closure(member.value, scope), key));
  }
}

/** The argument of one of Angular's decorators, unevaluated. */
export function decoratorArgument({ decorators }: Class, scope: Scope, name: string): Node | undefined {
  for (const { expression } of decorators) {
    if (expression.type !== 'CallExpression') {
      continue;
    }
    const callee = scope.evaluate(expression.callee);
    if (callee instanceof Foreign && callee.name === name) {
      return expression.arguments[0];
    }
  }
  return undefined;
}
