import { useState, type ReactElement } from 'react';
import { Link } from 'react-router-dom';
import type { UnsentFingerprints } from '../../../../sidecar/features/identify/views.ts';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  api,
  BusyButton,
  Confirm,
  EntityLink,
  HOME,
  Loaded,
  Message,
  Problems,
  Row,
  Section,
  useAction,
  useApi,
  useToasts,
} from '../../kit/index.ts';

export function Fingerprints(): ReactElement {
  const phashes = useApi('GET /identify/phashes', {});
  const unsent = useApi('GET /identify/fingerprints', {});
  return (
    <>
      <Section
        rows
        title="Phashes"
        description="A phash is a fingerprint of how a video looks. It helps to recognise the video in another size or format."
      >
        <Loaded query={phashes}>{({ missing }) => <Generate missing={missing} />}</Loaded>
      </Section>
      <Section
        rows
        title="Sending fingerprints"
        description="After you pick a match, you can send the file’s fingerprints to the Stash-Box. This helps other people to identify the same file."
      >
        <Loaded query={unsent}>{(data) => <Send {...data} />}</Loaded>
      </Section>
    </>
  );
}

function Generate({ missing }: { missing: number }): ReactElement {
  const generate = useAction(() => api('POST /identify/phashes', {}));
  if (missing === 0) return <Row title="Every unidentified scene has a phash" />;
  return (
    <Row
      title={`${plural(missing, 'unidentified scene has', 'unidentified scenes have')} no phash`}
      description={
        generate.isSuccess
          ? 'Stash has queued the job. You can follow it in Stash, under Settings > Tasks. When it has finished, identify again.'
          : 'Stash generates them as a job in its own queue.'
      }
      controls={
        <BusyButton
          busy={generate.isPending}
          disabled={generate.isSuccess}
          onClick={() => generate.mutate()}
        >
          Generate phashes
        </BusyButton>
      }
    />
  );
}

function Send({ allowed, warning, items }: UnsentFingerprints): ReactElement {
  const [asked, setAsked] = useState<string[]>();
  const toasts = useToasts();
  const send = useAction(async (sceneIds: string[]) => {
    const result = await api('POST /identify/fingerprints', { sceneIds });
    if (result.sent > 0) toasts.success(`Sent ${plural(result.sent, 'fingerprint')}.`);
    return result;
  });
  if (!allowed) {
    const description = (
      <p className="mb-0">
        To allow it, switch on{' '}
        <Link to={`${HOME}/settings/identify`}>
          <Message text="`identify.send_fingerprints`" />
        </Link>
        . Even then, nothing is sent until you press Send here.
      </p>
    );
    return <Row title="Sending is off" description={description} />;
  }
  const all = [...new Set(items.map(({ sceneId }) => sceneId))];
  const button = (label: string, ids: string[]): ReactElement => (
    <BusyButton variant="secondary" busy={send.isPending} onClick={() => setAsked(ids)}>
      {label}
    </BusyButton>
  );
  return (
    <>
      <Row
        title={
          all.length > 0
            ? `${plural(all.length, 'scene')} with fingerprints to send`
            : 'Nothing to send'
        }
        description={all.length === 0 && 'A match appears here once you have picked it.'}
        controls={all.length > 1 && button('Send all…', all)}
      >
        {Boolean(send.data?.problems.length) && <Problems problems={send.data?.problems ?? []} />}
      </Row>
      {items.map(({ sceneId, name, place, fingerprints }) => (
        <Row
          key={sceneId + place}
          title={
            <EntityLink kind="scene" id={sceneId}>
              {name}
            </EntityLink>
          }
          description={`${plural(fingerprints, 'fingerprint')} for ${place}`}
          controls={button('Send…', [sceneId])}
        />
      ))}
      {asked && (
        <Confirm
          danger
          title={`Send the fingerprints of ${plural(asked.length, 'scene')}?`}
          action="Send"
          onConfirm={() => send.mutate(asked)}
          onClose={() => setAsked(undefined)}
        >
          <Message text={warning} />
        </Confirm>
      )}
    </>
  );
}
