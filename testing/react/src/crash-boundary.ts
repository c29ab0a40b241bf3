import { Component, type ReactNode } from 'react';

interface Props {
  /** Called while React still holds the render that failed. */
  onCrash: () => void;
  children?: ReactNode;
}

/** Takes the errors that no boundary of the user's has caught. */
export class CrashBoundary extends Component<Props, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (this.state.hasCrashed) {
      this.props.onCrash();
      return null;
    }
    return this.props.children;
  }
}
