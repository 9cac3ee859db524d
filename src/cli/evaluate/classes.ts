import type { Class, ClassElement, Node } from 'oxc-parser';
import type { Site } from '../source/source-file.js';
import { namesIn, writtenKeyOf } from '../source/syntax.js';
import { defineGetter } from './literals.js';
import { ClassStub, ClassValue, Closure, Dict, named } from './objects.js';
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

/** `new Class(...args)`. It is unknown if a base class is. */
export function instantiate(value: ClassValue, args: readonly Value[], site: Site): Value {
  const instance = new Dict(site);
  const lineage = inheritanceChainOf(value);
  if (!lineage) {
    return new Opaque(site, value.name);
  }
  // Methods are there from the start, as a base class may call one that its subclass overrides.
  let construct: Construct = () => {};
  for (const each of lineage) {
    construct = addLayer(instance, each, construct);
  }
  construct(args);
  return instance;
}

/** The class and its base classes, the topmost base first. Undefined if one of them is unknown. */
function inheritanceChainOf(value: Value): ClassValue[] | undefined {
  const loaded = value instanceof ClassStub ? value.load() : value;
  if (!(loaded instanceof ClassValue)) {
    return undefined;
  }
  const above = loaded.node.superClass ? inheritanceChainOf(loaded.prototype) : [];
  return above && [...above, loaded];
}

/** Gives the instance the methods of one class, and returns what runs its constructor. */
function addLayer(instance: Dict, { node, scope: outer }: ClassValue, constructBase: Construct): Construct {
  const { site } = instance;
  const scope = outer.inner('function');
  const members = node.body.body.filter((member) => 'static' in member && !member.static);
  const base = new Super(instance);
  scope.declare('this', instance, node);
  scope.declare('super', base, node);
  for (const member of members.filter(({ type }) => type === 'MethodDefinition')) {
    defineMember(instance, member, scope);
  }
  const constructor = instance.get('constructor');
  instance.properties.delete('constructor');

  return (args) => {
    const params = constructor instanceof Closure ? constructor.node.params : [];
    base.construct = (baseArgs) => {
      constructBase(baseArgs);
      for (const [index, param] of params.entries()) {
        if (param.type !== 'TSParameterProperty') continue;
        const { parameter } = param;
        const isDefault = args[index] === undefined && parameter.type === 'AssignmentPattern';
        instance.define(namesIn(param)[0]!, isDefault ? scope.evaluate(parameter.right) : args[index]);
      }
      for (const member of members.filter(({ type }) => type === 'PropertyDefinition')) {
        defineMember(instance, member, scope);
      }
    };
    if (!constructor || !node.superClass) {
      base.construct(args);
    }
    if (constructor) {
      scope.machine.call(constructor, args, site, instance);
    }
  };
}

type Construct = (args: readonly Value[]) => void;

/** What `super` is in a class: the methods of its bases, and when called, the rest of construction. */
export class Super extends Dict {
  readonly instance: Dict;
  construct: Construct | undefined;

  constructor(instance: Dict) {
    super(instance.site);
    this.instance = instance;
    for (const [key, method] of instance.properties) {
      this.properties.set(key, method);
    }
  }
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
