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
import { InlineForm } from './InlineForm.tsx';

interface TestOption {
  label: string;
  /** The label of the text box. */
  inputLabel: string;
  question: (text: string) => Input<'POST /scrapers/test'>;
}

const BY_URL: TestOption = {
  label: 'Chosen by the URL',
  inputLabel: 'URL',
  question: (url) => ({ url }),
};

const TONES: Record<ScraperTest['outcome'], Tone> = {
  found: 'success',
  nothing: 'warning',
  failed: 'danger',
};

function optionOf(
  { id: scraper, name }: Scraper,
  kind: ScrapedKind,
  method: Method,
): TestOption | [] {
  if (method === 'url') return [];
  const label = `${name}: ${pluralOf(kind)} by ${method}`;
  return method === 'name'
    ? { label, inputLabel: 'Name', question: (text) => ({ scraper, kind, name: text }) }
    : { label, inputLabel: `The ${kind}'s id in Stash`, question: (id) => ({ scraper, kind, id }) };
}

/**
 * A test contacts another site, so its input is not kept in the address, where a reload would
 * repeat it.
 */
export function ScraperTester({ scrapers }: { scrapers: readonly Scraper[] }): ReactElement {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState(BY_URL.label);
  const options = [
    BY_URL,
    ...scrapers.flatMap((scraper) =>
      scraper.abilities.flatMap(({ kind, methods }) =>
        methods.flatMap((method) => optionOf(scraper, kind, method)),
      ),
    ),
  ];
  const option = options.find(({ label }) => label === chosen) ?? BY_URL;
  const test = useAction(() => api('POST /scrapers/test', option.question(text.trim())));
  return (
    <Section
      title="Try a scraper"
      description="See what it returns, or why it fails. Nothing is changed."
    >
      <InlineForm
        action="Try"
        busy={test.isPending}
        disabled={!text.trim()}
        onSubmit={() => test.mutate()}
      >
        <TextInput label={option.inputLabel} value={text} onChange={setText} />
        <Select
          label="Scraper"
          value={option.label}
          onChange={setChosen}
          options={options.map(({ label }) => ({ value: label, label }))}
        />
      </InlineForm>
      {test.data && <TestResult {...test.data} />}
    </Section>
  );
}

function TestResult({ kind, outcome, message, results, log }: ScraperTest): ReactElement {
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
