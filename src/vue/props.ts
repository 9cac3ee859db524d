import { camelize } from 'vue';

interface Declarations {
  readonly props?: readonly string[] | object;
  readonly extends?: Declarations;
  readonly mixins?: readonly Declarations[];
  /** Where a class component keeps its options. */
  readonly __vccOpts?: Declarations;
}

/** The props that a component declares. Anything else that it was given would fall through to its root element. */
export function declaredProps(component: unknown): string[] {
  if (!component) return [];
  const { props = [], mixins = [], extends: base, __vccOpts } = component as Declarations;
  const names: readonly string[] = Array.isArray(props) ? props : Object.keys(props);
  return [...names.map(camelize), ...[base, __vccOpts, ...mixins].flatMap(declaredProps)];
}
