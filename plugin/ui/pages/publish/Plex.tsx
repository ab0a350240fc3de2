import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import {
  api,
  Confirm,
  Empty,
  HOME,
  Loaded,
  Message,
  Notice,
  Section,
  Toolbar,
  useAction,
  useApi,
  useToasts,
} from '../../kit/index.ts';
import { PlexMisses } from './PlexMisses.tsx';
import { PlexUpdates } from './PlexUpdates.tsx';

const SETTINGS = `${HOME}/settings/plex`;

export function Plex(): ReactElement {
  return (
    <Loaded query={useApi('GET /plex', {})}>
      {({ url, advice, pushes }) =>
        url ? (
          <>
            <Address url={url} advice={advice} />
            {pushes ? (
              <PlexUpdates />
            ) : (
              <Notice>
                Give Steward <Link to={SETTINGS}>Plex’s address and token</Link>, so that it can
                tell Plex whenever a scene changes.
              </Notice>
            )}
            <PlexMisses />
          </>
        ) : (
          <Empty title="The Plex provider is off">
            To let Plex read its metadata from your library, switch on{' '}
            <Link to={SETTINGS}>
              <Message text="`plex.enabled`" />
            </Link>
            .
          </Empty>
        )
      }
    </Loaded>
  );
}

function Address({ url, advice }: { url: string; advice?: string }): ReactElement {
  const [isAsking, setIsAsking] = useState(false);
  const toasts = useToasts();
  const renew = useAction(() => api('POST /plex/renew', {}));
  const copy = useAction(async () => {
    await navigator.clipboard.writeText(url);
    toasts.success('Copied.');
  });
  return (
    <Section
      title="Provider"
      description="In Plex, add this address under Settings > Metadata Agents. Anyone who has the address can read your scenes’ metadata."
    >
      {advice && (
        <Notice>
          <Message text={advice} />
        </Notice>
      )}
      <Toolbar>
        <code className="steward-address mr-auto">{url}</code>
        {/* A page that is served over plain HTTP has no clipboard. */}
        {window.isSecureContext && <Button onClick={() => copy.mutate()}>Copy</Button>}
        <Button variant="secondary" onClick={() => setIsAsking(true)}>
          Renew…
        </Button>
      </Toolbar>
      {isAsking && (
        <Confirm
          danger
          title="Renew the address?"
          action="Renew"
          onConfirm={() => renew.mutate()}
          onClose={() => setIsAsking(false)}
        >
          The old address stops working at once, and you have to give Plex the new one.
        </Confirm>
      )}
    </Section>
  );
}
