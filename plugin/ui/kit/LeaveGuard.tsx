import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Prompt, useHistory, type RouteComponentProps } from 'react-router-dom';
import { Confirm } from './Confirm.tsx';

type Location = RouteComponentProps['location'];

/** While this is rendered, the user must confirm before going to an address outside `within`. */
export function LeaveGuard({ within }: { within: string }): ReactElement {
  const history = useHistory();
  const [destination, setDestination] = useState<Location>();
  const mayLeave = useRef(false);

  useEffect(() => {
    const ask = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, []);

  function allows(location: Location): boolean {
    if (mayLeave.current || location.pathname.startsWith(within)) return true;
    setDestination(location);
    return false;
  }

  return (
    <>
      <Prompt message={allows} />
      {destination && (
        <Confirm
          danger
          title="Leave without saving?"
          action="Discard and leave"
          onClose={() => setDestination(undefined)}
          onConfirm={() => {
            mayLeave.current = true;
            history.push(destination);
          }}
        >
          Your changes have not been saved.
        </Confirm>
      )}
    </>
  );
}
