// Any instance of a component, a service or a pipe, as a link sees it: at some moment after it was made.

import type { Class, Node, PropertyDefinition } from 'oxc-parser';
import { changesTo } from '../source/assignments.js';
import type { Site } from '../source/source-file.js';
import { annotationOf, lastNameOf, namesIn, typeNameOf, unwrap, writtenKeyOf } from '../source/syntax.js';
import { valueOfHistory, type History } from './changing.js';
import { typeAt, typeOfDeclaration, typeOfLiteral } from './declared-type.js';
import { ClassStub, ClassValue, Closure } from './objects.js';
import { Signal } from './reactive.js';
import type { Scope } from './scope.js';
import { unknownOf } from './typed.js';
import { Foreign, Thing, type Opaque, type Value } from './values.js';
import type { Variable } from './variable.js';
import { currentWay, likely, type Way } from './way.js';

/** The class or one of its bases, with the scope of its members. */
interface Layer {
  readonly node: Class;
  readonly scope: Scope;
}

const SIGNAL = /^(?:signal|(?:input|model)(?:\.required)?)$/;
/** Code that sets fields of any name on its own instance. */
const WRITES_ANY_OWN_FIELD = /Object\.assign\(\s*this\s*,|\bthis(?: as \w+\))?\[[^\]'"]+\]\s*=(?!=)/;

export class Instance extends Thing {
  readonly site: Site;
  readonly #own: Layer;
  readonly #way: Way;
  readonly #members = new Map<string, Variable>();
  #lineage: Layer[] | undefined;

  /** `outer` is the scope that the class is declared in. */
  constructor(node: Class, outer: Scope, way: Way) {
    super();
    this.site = outer.at(node);
    this.#way = way;
    this.#own = this.#layerOf(node, outer);
  }

  keys(): string[] {
    return [];
  }

  get(key: string, site: Site): Value {
    if (!this.#members.has(key)) {
      this.#members.set(
        key,
        this.#own.scope.lazily(site.node, () => this.#valueOf(key, site)),
      );
    }
    return this.#way.settle(this.#members.get(key)!.get());
  }

  #layerOf(node: Class, outer: Scope): Layer {
    const scope = outer.inner('function');
    scope.declare('this', this, node);
    return { node, scope };
  }

  /** The class first, then those of its bases that are the app's own. */
  get #layers(): Layer[] {
    if (!this.#lineage) {
      this.#lineage = [this.#own];
      for (const { node, scope } of this.#lineage) {
        const base = node.superClass && loadedClass(scope.evaluate(node.superClass));
        const isNew = base && this.#lineage.every((layer) => layer.node !== base.node);
        if (isNew) this.#lineage.push(this.#layerOf(base.node, base.scope));
      }
    }
    return this.#lineage;
  }

  #valueOf(key: string, site: Site): Value {
    for (const layer of this.#layers) {
      const member = memberOf(layer.node, key);
      if (member) {
        return this.#valueOfMember(key, member, layer);
      }
    }
    return unknownOf(site, undefined, key);
  }

  #valueOfMember(key: string, member: Node, layer: Layer): Value {
    const { scope } = layer;
    const { evaluator } = this.#way;
    const unknown = unknownOf(scope.at(member), typeOfDeclaration(member, { evaluator, source: scope.source }), key);
    if (member.type === 'TSParameterProperty') {
      return injectedInto(member, layer.node, scope) ?? unknown;
    }
    if (member.type === 'PropertyDefinition') {
      return this.#valueOfField(key, member, layer, unknown);
    }
    if (member.type !== 'MethodDefinition') {
      return unknown;
    }
    const method = new Closure(member.value, scope);
    const compute = (): Value => (member.kind === 'get' ? scope.machine.call(method, [], unknown.site, this) : method);
    const doubt = this.#doubtOfReplacement(key);
    if (!doubt) {
      return compute();
    }
    return this.#own.node.abstract ? unknown : likely(unknown, doubt, compute);
  }

  #valueOfField(key: string, field: PropertyDefinition, layer: Layer, unknown: Opaque): Value {
    const { scope } = layer;
    const initial = field.value ? unwrap(field.value) : undefined;
    const call = initial?.type === 'CallExpression' ? initial : undefined;
    const maker =
      call &&
      /^(?:inject|signal|input|model|required)$/.test(lastNameOf(call.callee) ?? '') &&
      scope.evaluate(call.callee);
    const name = maker instanceof Foreign && maker.origin.from === '@angular/core' ? maker.name : '';
    if (call && name === 'inject') {
      return scope.evaluate(call);
    }
    if (!call || !SIGNAL.test(name)) {
      const history = this.#historyOf(key, field, unknown, initial && { node: initial, scope });
      return history ? valueOfHistory(history, this.#way) : unknown;
    }

    const first = name.endsWith('required') ? undefined : call.arguments[0];
    const written = call.typeArguments?.params[0];
    const place = { evaluator: this.#way.evaluator, source: scope.source };
    const type = written
      ? typeAt(written, place)
      : annotationOf(field)
        ? unknown.declared?.result
        : typeOfLiteral(first);
    const content = unknownOf(unknown.site, type, key);
    const read = (): Value => {
      const history = this.#historyOf(key, field, content, first && { node: first, scope }, name !== 'signal');
      return history ? valueOfHistory(history, this.#way) : content;
    };
    return new Signal(scope.lazily(field, read));
  }

  /** Undefined if the class does not show the field's value: a decorator or a subclass sets it, or nothing does. */
  #historyOf(
    key: string,
    field: PropertyDefinition,
    unknown: Opaque,
    initial: History['initial'],
    isSignalInput = false,
  ): History | undefined {
    const changes = this.#layers.flatMap(({ node, scope }) =>
      changesTo(`this.${key}`, node.body)
        .filter(({ path: [, member] }) => !(member && 'static' in member && member.static))
        .map((change) => ({ ...change, scope })),
    );
    const decorators = this.#layers.flatMap(({ node }) => {
      const member = memberOf(node, key);
      return member && 'decorators' in member ? (member.decorators ?? []) : [];
    });
    const names = decorators.map(({ expression }) =>
      lastNameOf('callee' in expression ? expression.callee : expression),
    );
    if (names.some((name) => name !== 'Input') || (!initial && !changes.length)) {
      return undefined;
    }
    if (this.#own.node.abstract && this.#doubtOfReplacement(key)) {
      return undefined;
    }
    const doubt = (): string | undefined =>
      isSignalInput || names.length > 0 || this.#layers.some((layer) => listsInput(layer, key))
        ? `"${key}" is an input, so it may be given another value.`
        : (this.#doubtOfWrites(key, field) ?? this.#doubtOfReplacement(key));
    return { unknown, initial, changes, doubt };
  }

  #doubtOfWrites(key: string, field: PropertyDefinition): string | undefined {
    const { writers } = this.#way;
    const isFixed = field.readonly && field.value?.type === 'Literal';
    const isPrivate = field.accessibility === 'private' || key.startsWith('#');
    const isWritten = ({ node, scope: { source } }: Layer): boolean =>
      writers.templateWrites(source, key) ||
      writers.writesMember(source, key) ||
      (!field.readonly && WRITES_ANY_OWN_FIELD.test(source.text.slice(node.start, node.end))) ||
      (!isPrivate && node.id !== null && writers.outsideWrites(node.id.name, key));
    return !isFixed && this.#layers.some(isWritten) ? `Other code may give "${key}" another value.` : undefined;
  }

  #doubtOfReplacement(key: string): string | undefined {
    const name = this.#own.node.id?.name;
    const isReplaced = name && !key.startsWith('#') && this.#way.writers.mayReplace(name, key);
    return isReplaced ? `A subclass or a provider may replace "${key}" of ${name}.` : undefined;
  }
}

function loadedClass(value: Value): ClassValue | undefined {
  const loaded = value instanceof ClassStub ? value.load() : value;
  return loaded instanceof ClassValue ? loaded : undefined;
}

const membersByName = new WeakMap<Class, Map<string | undefined, Node>>();

/** The field, the getter, the method or the constructor's param that declares the name. */
function memberOf(owner: Class, key: string): Node | undefined {
  if (!membersByName.has(owner)) {
    const entries = owner.body.body.flatMap((member): [string | undefined, Node][] => {
      if (member.type === 'MethodDefinition' && member.kind === 'constructor') {
        const properties = member.value.params.filter(({ type }) => type === 'TSParameterProperty');
        return properties.map((param) => [namesIn(param)[0], param]);
      }
      const isSetter = 'kind' in member && member.kind === 'set';
      return 'key' in member && !member.static && !isSetter ? [[writtenKeyOf(member), member]] : [];
    });
    membersByName.set(owner, new Map(entries));
  }
  return membersByName.get(owner)!.get(key);
}

/** Whether the decorator has the field among its `inputs`. */
function listsInput({ node, scope }: Layer, key: string): boolean {
  return node.decorators.some(({ start, end }) =>
    /\binputs\s*:\s*\[([^\]]*)/
      .exec(scope.source.text.slice(start, end))?.[1]
      ?.split(/[^\w$]+/)
      .includes(key),
  );
}

/** The instance that Angular injects for a class of the app. Undefined for any other token. */
export function instanceFor(token: Value): Value {
  const way = currentWay();
  const loaded = way && loadedClass(token);
  return loaded && way.once(loaded, () => new Instance(loaded.node, loaded.scope, way));
}

/** What a constructor's param is given, if it is a service of the app. */
export function injectedInto(param: Node, owner: Class, scope: Scope): Value {
  const hasToken =
    'decorators' in param &&
    param.decorators?.some(({ expression }) => 'callee' in expression && lastNameOf(expression.callee) === 'Inject');
  const name = owner.decorators.length > 0 && !hasToken && typeNameOf(param);
  return name ? instanceFor(scope.find(name)?.get()) : undefined;
}
