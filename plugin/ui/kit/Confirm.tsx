import { useRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { Button, Modal } from 'react-bootstrap';

/** The only kind of dialog. It is open while it is rendered. Both buttons call `onClose`. */
export function Confirm(props: {
  title: string;
  /** The words on the button that says yes. */
  action: string;
  danger?: boolean;
  disabled?: boolean;
  onConfirm: () => void;
  onClose: () => void;
  children: ReactNode;
}): ReactElement {
  const { title, action, danger, disabled, onConfirm, onClose, children } = props;
  const hadFirstClick = useRef(false);

  /** The second half of the double click that opened the dialog must not answer or close it. */
  function onClickCapture(event: MouseEvent): void {
    hadFirstClick.current ||= event.detail <= 1;
    if (!hadFirstClick.current) event.stopPropagation();
  }

  return (
    <div hidden onClickCapture={onClickCapture}>
      <Modal show animation={false} onHide={onClose} className="steward" aria-label={title}>
        <Modal.Header>
          <Modal.Title as="h2" className="h5">
            {title}
          </Modal.Title>
        </Modal.Header>
        <Modal.Body>{children}</Modal.Body>
        <Modal.Footer>
          <Button variant="secondary" onClick={onClose}>
            Cancel
          </Button>
          <Button
            variant={danger ? 'danger' : 'primary'}
            disabled={disabled}
            onClick={() => {
              onClose();
              onConfirm();
            }}
          >
            {action}
          </Button>
        </Modal.Footer>
      </Modal>
    </div>
  );
}
