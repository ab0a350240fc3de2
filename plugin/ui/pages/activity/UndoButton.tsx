import { useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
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
  const undo = useAction(() => writes.undo(request));
  const [isAsking, setIsAsking] = useState(false);

  function onClick({ detail: clicks }: MouseEvent): void {
    // An undo moves the entries, so the second half of a double click may land on another's button.
    if (clicks > 1) return;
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
