import type { ReactElement, ReactNode } from 'react';
import { BusyButton } from '../../kit/index.ts';

/** A line of inputs with one button, which Enter presses too. */
export function InlineForm(props: {
  action: string;
  busy: boolean;
  disabled?: boolean;
  onSubmit: () => void;
  children: ReactNode;
}): ReactElement {
  const { action, busy, disabled, onSubmit, children } = props;
  return (
    <form
      className="steward-ask"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
      <BusyButton type="submit" variant="secondary" {...{ busy, disabled }}>
        {action}
      </BusyButton>
    </form>
  );
}
