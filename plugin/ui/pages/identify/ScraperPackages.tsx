import { useState, type ReactElement } from 'react';
import {
  api,
  BusyButton,
  Confirm,
  Facts,
  Loaded,
  Message,
  Pill,
  Problems,
  Row,
  Section,
  TextInput,
  useAction,
  useAddress,
  useApi,
  useToasts,
  type Output,
} from '../../kit/index.ts';
import { useDraft } from './draft.ts';
import { InlineForm } from './InlineForm.tsx';

type Offer = Output<'GET /scrapers/packages'>['items'][number];

/** Finds packages; with nothing typed, it lists those that have an update. */
export function ScraperPackages(): ReactElement {
  const { params, setParams } = useAddress();
  const [text, setText] = useDraft(params.find);
  const offers = useApi('GET /scrapers/packages', { query: params.find });
  return (
    <Section
      rows
      title="Find a scraper"
      description="Searches the scraper sources that are set in Stash, under Settings > Metadata Providers."
    >
      <div className="steward-row">
        <InlineForm
          action="Find"
          busy={offers.isFetching}
          onSubmit={() => setParams({ find: text.trim() })}
        >
          <TextInput label="A page's URL, or a site's name" value={text} onChange={setText} />
        </InlineForm>
      </div>
      <Loaded query={offers}>
        {({ items, problems }) => (
          <>
            {items.map((offer) => (
              <Package key={`${offer.source} ${offer.id}`} offer={offer} />
            ))}
            {problems.length > 0 && (
              <div className="steward-row">
                <Problems problems={problems.map((message) => ({ severity: 'error', message }))} />
              </div>
            )}
            {params.find && items.length + problems.length === 0 && (
              <Row
                title="No scraper found"
                description="Try the name of the site's network, or fewer letters."
              />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function Package({ offer }: { offer: Offer }): ReactElement {
  const { id, name, source, version, state, requires, reason } = offer;
  const [isAsking, setIsAsking] = useState(false);
  const toasts = useToasts();
  const install = useAction(async () => {
    const { message, outcome } = await api('POST /scrapers/packages', { id, source });
    const show = outcome === 'queued' ? toasts.warning : toasts.success;
    show(message);
  });
  const controls =
    state === 'installed' ? (
      <Pill tone="success">Installed</Pill>
    ) : (
      <BusyButton
        busy={install.isPending}
        onClick={() => (state === 'outdated' ? setIsAsking(true) : install.mutate())}
      >
        {state === 'outdated' ? 'Update…' : 'Install'}
      </BusyButton>
    );
  const description = (
    <>
      <Message text={reason} />
      <Facts>
        <span>{source}</span>
        {version && <span>Version {version}</span>}
        {requires.length > 0 && <span>Comes with {requires.join(', ')}</span>}
      </Facts>
    </>
  );
  return (
    <>
      <Row title={name} {...{ description, controls }} />
      {isAsking && (
        <Confirm
          title={`Update ${name}?`}
          action="Update"
          onConfirm={() => install.mutate()}
          onClose={() => setIsAsking(false)}
        >
          This replaces its files, and cannot be undone. If you put a cookie or a key in its YAML
          file, copy that first.
        </Confirm>
      )}
    </>
  );
}
