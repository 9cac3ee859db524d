import { parseSync, visitorKeys, type Expression, type Node } from 'oxc-parser';

/** Visits each node with those above it, outermost first. The array is reused: copy it to keep it. */
export function walk(root: Node, visit: (node: Node, ancestors: readonly Node[]) => void): void {
  const ancestors: Node[] = [];
  // A loop and not recursion, because a long chain of operators could overflow the call stack.
  const pending: [Node, depth: number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    ancestors.length = depth;
    visit(node, ancestors);
    ancestors.push(node);
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
    for (const key of visitorKeys[node.type]?.toReversed() ?? []) {
      const field = fields[key];
      for (const child of Array.isArray(field) ? field.toReversed() : [field]) {
        if (child) pending.push([child, depth + 1]);
      }
    }
  }
}

/** The expression without what only the type checker reads. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The `b` of `b` or `a.b`. */
export function lastNameOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') {
    return node.name;
  }
  return node.type === 'MemberExpression' && !node.computed ? lastNameOf(node.property) : undefined;
}

/** The key of a property or a class member, if it is written out. */
export function writtenKeyOf({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  if (key.type === 'Literal') {
    return String(key.value);
  }
  if (key.type === 'PrivateIdentifier') {
    return `#${key.name}`;
  }
  return !computed && key.type === 'Identifier' ? key.name : undefined;
}

/** What an object literal gives for a key. */
export function fieldOf(object: Node | undefined, key: string): Node | undefined {
  const fields = object?.type === 'ObjectExpression' ? object.properties : [];
  const field = fields.findLast((each) => each.type === 'Property' && writtenKeyOf(each) === key);
  return field?.type === 'Property' ? field.value : undefined;
}

/** The variables that a pattern declares. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    case 'Property':
      return namesIn(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    default:
      return [];
  }
}

/** The name of the type that a param or a field is declared with. */
export function typeNameOf(node: Node): string | undefined {
  if (node.type === 'TSParameterProperty') {
    return typeNameOf(node.parameter);
  }
  if (node.type === 'AssignmentPattern') {
    return typeNameOf(node.left) ?? injectedBy(node.right);
  }
  const type = 'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation' && node.typeAnnotation;
  return type && type.typeAnnotation.type === 'TSTypeReference' ? lastNameOf(type.typeAnnotation.typeName) : undefined;
}

/** The `Router` of `inject(Router)` or `injector.get(Router)`. */
export function injectedBy(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  const token =
    node.type === 'CallExpression' && /^(?:inject|get)$/.test(lastNameOf(node.callee) ?? '') && node.arguments[0];
  return token ? lastNameOf(token) : undefined;
}

/** Nothing if the text is no JavaScript expression, as a template's may not be. */
export function parseExpression(text: string): Expression | undefined {
  const { program, errors } = parseSync('expression.ts', `(${text}\n)`, { preserveParens: false });
  const [statement] = program.body;
  return !errors.length && statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}
