import { useRef, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import type { UndoRequest } from '../../api/writes.ts';
import { BusyButton, Confirm, useAction, useWrites } from '../../kit/index.ts';

export interface Question {
  title: string;
  action: string;
  danger?: boolean;
  text: ReactNode;
}

/** With a `question`, it asks first. */
export function UndoButton(props: {
  request: UndoRequest;
  label: string;
  question?: Question;
  className?: string;
}): ReactElement {
  const { request, label, question, className } = props;
  const writes = useWrites();
  const row = useRef<HTMLElement | null>(null);
  const undo = useAction(async () => {
    await writes.undo(request);
    // The button is disabled or gone by now, so keyboard focus would jump to the top of the page.
    if (document.activeElement === document.body) row.current?.focus({ preventScroll: true });
  });
  const [isAsking, setIsAsking] = useState(false);

  function onClick({ detail: clicks, currentTarget }: MouseEvent): void {
    // An undo moves the rows, so the second click of a double click may hit another row's button.
    if (clicks > 1) return;
    row.current = currentTarget.closest('.steward-write, .steward-batch');
    if (question) setIsAsking(true);
    else undo.mutate();
  }

  return (
    <>
      <BusyButton size="sm" variant="secondary" busy={undo.isPending} {...{ className, onClick }}>
        {question ? `${label}…` : label}
      </BusyButton>
      {isAsking && question && (
        <Confirm
          title={question.title}
          action={question.action}
          danger={question.danger}
          onConfirm={() => undo.mutate()}
          onClose={() => setIsAsking(false)}
        >
          {question.text}
        </Confirm>
      )}
    </>
  );
}
