import { useState, type ReactElement } from 'react';
import type { ScraperTest } from '../../../../sidecar/features/scrapers/scraper-test.ts';
import { FIELDS } from '../../../../sidecar/model/fields.ts';
import type { Method, ScrapedKind, Scraper } from '../../../../sidecar/servers/stash/scrapers.ts';
import {
  api,
  Message,
  Notice,
  pluralOf,
  Problems,
  Section,
  Select,
  TextInput,
  useAction,
  ValueView,
  type Input,
  type Tone,
} from '../../kit/index.ts';
import { Ask } from './InlineForm.tsx';

interface Way {
  label: string;
  /** The label of the text box. */
  asks: string;
  question: (text: string) => Input<'POST /scrapers/test'>;
}

const BY_URL: Way = {
  label: 'Any scraper that can read the URL',
  asks: 'URL',
  question: (url) => ({ url }),
};

const TONES: Record<ScraperTest['outcome'], Tone> = {
  found: 'success',
  nothing: 'warning',
  failed: 'danger',
};

function wayOf({ id: scraper, name }: Scraper, kind: ScrapedKind, method: Method): Way | [] {
  if (method === 'url') return [];
  const label = `${name}: ${pluralOf(kind)} by ${method}`;
  return method === 'name'
    ? { label, asks: 'Name', question: (text) => ({ scraper, kind, name: text }) }
    : { label, asks: `The ${kind}'s id in Stash`, question: (id) => ({ scraper, kind, id }) };
}

/** A test call reaches another site, so it is made on request only, and not kept in the address. */
export function ScraperTrial({ scrapers }: { scrapers: readonly Scraper[] }): ReactElement {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState(BY_URL.label);
  const ways = [
    BY_URL,
    ...scrapers.flatMap((scraper) =>
      scraper.abilities.flatMap(({ kind, methods }) =>
        methods.flatMap((method) => wayOf(scraper, kind, method)),
      ),
    ),
  ];
  const way = ways.find(({ label }) => label === chosen) ?? BY_URL;
  const trial = useAction(() => api('POST /scrapers/test', way.question(text.trim())));
  return (
    <Section
      title="Try a scraper"
      description="See what it returns, or why it fails. Nothing is changed."
    >
      <Ask
        action="Try"
        busy={trial.isPending}
        disabled={!text.trim()}
        onSubmit={() => trial.mutate()}
      >
        <TextInput label={way.asks} value={text} onChange={setText} />
        <Select
          label="Scraper"
          value={way.label}
          onChange={setChosen}
          options={ways.map(({ label }) => ({ value: label, label }))}
        />
      </Ask>
      {trial.data && <Answer {...trial.data} />}
    </Section>
  );
}

function Answer({ kind, outcome, message, results, log }: ScraperTest): ReactElement {
  return (
    <div className="steward-stack mt-3">
      <Notice tone={TONES[outcome]}>
        <Message text={message} />
      </Notice>
      {results.map(({ fields, warnings }, index) => (
        <div key={index} className="steward-well">
          <dl className="steward-pairs">
            {FIELDS[kind]
              .filter(({ name }) => name in fields)
              .map((field) => (
                <div key={field.name}>
                  <dt>{field.label}</dt>
                  <dd>
                    <ValueView field={field} value={fields[field.name]} />
                  </dd>
                </div>
              ))}
          </dl>
          <Problems problems={warnings.map((each) => ({ severity: 'warning', message: each }))} />
        </div>
      ))}
      {log.length > 0 && (
        <div>
          From Stash&apos;s log:
          <div className="steward-well steward-value text-monospace">{log.join('\n')}</div>
        </div>
      )}
    </div>
  );
}
