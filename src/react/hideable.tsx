import * as React from 'react';
import { unexportedActivity } from './older.js';

interface HideableProps {
  readonly isHidden: boolean;
  readonly isHydrating: boolean;
  readonly children: React.ReactNode;
}

/** An `<Activity>`, on every version of React. */
export class Hideable extends React.Component<HideableProps> {
  /**
   * React hydrates what is in an `<Activity>` when it is idle, and by then a navigation may have changed what the markup
   * was rendered from. One more render has it done before any navigation can end.
   */
  override componentDidMount(): void {
    if (this.props.isHydrating) this.forceUpdate();
  }

  override render(): React.ReactNode {
    const { isHidden, children } = this.props;
    // webpack refuses `React.Activity`, as it does an import by name, if the installed React has no such export.
    const Activity: typeof React.Activity | undefined = Reflect.get(React, 'Activity') ?? unexportedActivity(this);
    return Activity ? <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity> : children;
  }
}
