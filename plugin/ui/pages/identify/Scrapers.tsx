import type { ReactElement } from 'react';
import type { Scraper } from '../../../../sidecar/servers/stash/scrapers.ts';
import {
  BusyButton,
  Empty,
  Facts,
  humanize,
  Loaded,
  pluralOf,
  Row,
  RunStatus,
  Section,
  useApi,
  useRun,
} from '../../kit/index.ts';
import { ScraperPackages } from './ScraperPackages.tsx';
import { ScraperTester } from './ScraperTester.tsx';

const MAX_SITES = 3;

export function Scrapers(): ReactElement {
  const scrapers = useApi('GET /scrapers', {});
  const { start, run, busy } = useRun();
  return (
    <>
      <ScraperPackages />
      <ScraperTester scrapers={scrapers.data?.items ?? []} />
      <Section
        rows
        title="Installed"
        description="Scrapers read the pages at the URLs in your library. You check the results in Review."
        actions={
          <BusyButton busy={busy} onClick={() => start('scrape')}>
            Scrape new URLs
          </BusyButton>
        }
      >
        {run && (
          <div className="steward-row">
            <RunStatus run={run} />
          </div>
        )}
        <Loaded query={scrapers}>
          {({ items }) =>
            items.length > 0 ? (
              items.map((scraper) => <Installed key={scraper.id} scraper={scraper} />)
            ) : (
              <Empty title="No scraper is installed">
                To find one, enter the URL of a page under “Find a scraper” above.
              </Empty>
            )
          }
        </Loaded>
      </Section>
    </>
  );
}

function Installed({ scraper: { id, name, abilities } }: { scraper: Scraper }): ReactElement {
  const sites = [
    ...new Set(
      abilities.flatMap(({ urls }) =>
        urls.map((url) => url.replace(/^https?:\/\//, '').split('/')[0]),
      ),
    ),
  ];
  const rest = sites.length > MAX_SITES ? ` and ${sites.length - MAX_SITES} more` : '';
  return (
    <Row
      title={name}
      description={
        <>
          <Facts>
            <code>{id}</code>
            {sites.length > 0 && <span>{sites.slice(0, MAX_SITES).join(', ') + rest}</span>}
          </Facts>
          <Facts>
            {abilities.map(({ kind, methods }) => (
              <span key={kind}>
                {humanize(pluralOf(kind))} by {methods.join(', ').replace('url', 'URL')}
              </span>
            ))}
          </Facts>
        </>
      }
    />
  );
}
