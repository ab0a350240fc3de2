import type { MouseEvent, ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { messageOf } from '../../../sidecar/model/errors.ts';
import { Message } from '../kit/Message.tsx';
import { Root } from '../kit/Root.tsx';
import { mayNameSetting } from '../kit/setting-labels.ts';

export interface Toasts {
  success: (message: string, onUndo?: () => void) => void;
  warning: (message: string, onUndo?: () => void) => void;
  error: (error: unknown) => void;
}

const BRIEF = 4000;
const LONG = 10_000;
/**
 * The priority of Stash's own errors. When all toasts have the same one, the newest always shows.
 */
const PRIORITY = 100;

/** Stash draws toasts outside Steward's pages, and it can only copy an error that is a string. */
const contentOf = (message: string): ReactElement | string =>
  mayNameSetting(message) ? (
    <Root>
      <Message text={message} />
    </Root>
  ) : (
    message
  );

export function useToasts(): Toasts {
  const toaster = window.PluginApi.hooks.useToast();

  function show(variant: 'success' | 'warning', message: string, onUndo?: () => void): void {
    // In Stash, a click that reaches the toast opens it as an error.
    const keepClick = (event: MouseEvent): void => event.stopPropagation();
    const content = (
      <span className="steward-toast" onClick={keepClick}>
        <span>{contentOf(message)}</span>
        {onUndo && (
          <Button variant="secondary" size="sm" onClick={onUndo}>
            Undo
          </Button>
        )}
      </span>
    );
    const delay = onUndo || variant === 'warning' ? LONG : BRIEF;
    toaster.toast({ content, variant, delay, priority: PRIORITY });
  }

  return {
    success: (message, onUndo) => show('success', message, onUndo),
    warning: (message, onUndo) => show('warning', message, onUndo),
    error: (error) =>
      toaster.toast({
        content: contentOf(messageOf(error)),
        variant: 'danger',
        delay: LONG,
        priority: PRIORITY,
      }),
  };
}
