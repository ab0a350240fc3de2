import { QueryClientProvider } from '@tanstack/react-query';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../../sidecar/model/errors.ts';
import { queryClient } from '../api/queries.ts';
import { Notice } from './states.tsx';

interface Props {
  /** Shows nothing after an error. Use it for additions to Stash's own pages. */
  quiet?: boolean;
  children: ReactNode;
}

/**
 * Wraps all of Steward's UI. It provides the query client, and keeps an error from breaking Stash.
 */
export class Root extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === undefined) {
      return <QueryClientProvider client={queryClient}>{this.props.children}</QueryClientProvider>;
    }
    return this.props.quiet ? null : (
      <Notice tone="danger">Steward could not show this: {fault}. Reload the page.</Notice>
    );
  }
}
