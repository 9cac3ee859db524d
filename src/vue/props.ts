import { camelize } from 'vue';

interface Declarations {
  readonly props?: readonly string[] | object;
  readonly extends?: Declarations;
  readonly mixins?: readonly Declarations[];
  /** Where a class component keeps its options. */
  readonly __vccOpts?: Declarations;
}

/** The `props` options of a component, and of all that it extends. */
export function declarationsOf(component: unknown): object[] {
  if (!component) return [];
  const { props = [], mixins = [], extends: base, __vccOpts } = component as Declarations;
  return [props, ...[base, __vccOpts, ...mixins].flatMap(declarationsOf)];
}

/** The props that a component declares. Anything else that it was given would fall through to its root element. */
export function declaredProps(component: unknown): string[] {
  return declarationsOf(component)
    .flatMap((props) => (Array.isArray(props) ? (props as string[]) : Object.keys(props)))
    .map(camelize);
}
