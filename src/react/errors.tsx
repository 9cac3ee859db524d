import { Component, useEffect, type ComponentType, type ReactNode } from 'react';
import type { RouteInstance } from '../navigation/index.js';
import { describeStartFailure, retry, type ErrorViewProps } from '../view/outlet.js';
import { HostContext } from './context.js';

interface BoundaryProps {
  readonly route: RouteInstance;
  readonly errorComponent?: unknown;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly caught: { readonly error: unknown } | null;
}

/** Shows the error view in place of children that throw, until the next navigation, which a retry is. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { caught: null };
  readonly #reset = (): void => this.setState({ caught: null });

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { route, errorComponent, children } = this.props;
    const { caught } = this.state;
    if (!caught) return children;
    return <ErrorView route={route} component={errorComponent} error={caught.error} onNavigation={this.#reset} />;
  }
}

interface Failed {
  readonly route: RouteInstance;
  readonly component: unknown;
  readonly error: unknown;
  readonly onNavigation?: () => void;
}

export function ErrorView({ route, component, error, onNavigation }: Failed): ReactNode {
  useEffect(() => onNavigation && route.changes.listen(onNavigation), [route, onNavigation]);
  const props: ErrorViewProps = { error, retry: () => retry(route) };
  if (component === undefined) return <Fallback {...props} />;
  const Own = component as ComponentType<ErrorViewProps>;
  return (
    <HostContext.Provider value={null}>
      <Boundary route={route}>
        <Own {...props} />
      </Boundary>
    </HostContext.Provider>
  );
}

/** The error view of last resort, so that the page is never blank. */
function Fallback(props: ErrorViewProps): ReactNode {
  return (
    <p role="alert">
      {describeStartFailure(props.error)}{' '}
      <button type="button" onClick={props.retry}>
        Try again
      </button>
    </p>
  );
}
