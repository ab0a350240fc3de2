import type { ReactElement } from 'react';
import type { NameTest } from '../../../../sidecar/features/identify/views.ts';
import {
  Loaded,
  Message,
  Pill,
  Problems,
  Section,
  TextInput,
  useAddress,
  useApi,
  type Tone,
} from '../../kit/index.ts';
import { Candidate, keyOf } from './Candidate.tsx';
import { useDraft } from './draft.ts';
import { InlineForm } from './InlineForm.tsx';

const VERDICTS: Record<NameTest['verdict'], { label: string; tone: Tone }> = {
  certain: { label: 'Certain', tone: 'success' },
  likely: { label: 'Likely', tone: 'info' },
  none: { label: 'No match', tone: 'neutral' },
  failed: { label: 'Search failed', tone: 'danger' },
};

export function NameTester(): ReactElement {
  const { params, setParams } = useAddress();
  const [name, setName] = useDraft(params.name);
  const [minutes, setMinutes] = useDraft(params.minutes);
  const duration = Number(params.minutes) > 0 ? Number(params.minutes) * 60 : undefined;
  const test = useApi(
    'POST /identify/test',
    { name: params.name ?? '', duration },
    { enabled: Boolean(params.name) },
  );

  function submit(): void {
    if (name.trim() === params.name && minutes === (params.minutes ?? '')) void test.refetch();
    else setParams({ name: name.trim(), minutes });
  }

  return (
    <>
      <Section
        title="Name tester"
        description="See how a file's name would be read and matched. The file does not have to exist, and nothing is changed."
      >
        <InlineForm action="Test" busy={test.isFetching} disabled={!name.trim()} onSubmit={submit}>
          <TextInput
            label="File name or path"
            placeholder="LanternFilms.21.10.11.Kite.Day.1080p.mp4"
            monospace
            value={name}
            onChange={setName}
          />
          <TextInput
            label="Length in minutes (optional)"
            type="number"
            value={minutes}
            onChange={setMinutes}
          />
        </InlineForm>
      </Section>
      {params.name && (
        <Loaded query={test}>{(result) => <Outcome {...{ result, duration }} />}</Loaded>
      )}
    </>
  );
}

function Outcome(props: { result: NameTest; duration?: number }): ReactElement {
  const { reading, verdict, reason, candidates, problems } = props.result;
  const parts = reading && {
    'Read from': reading.from,
    Pattern: reading.form,
    Studio: reading.studio,
    Date: reading.dates.join(' or '),
    'Studio code': reading.code,
    'Title or performers': reading.text,
  };
  return (
    <>
      <Section title="Found in the name">
        {parts ? (
          <dl className="steward-pairs">
            {Object.entries(parts).map(
              ([label, value]) =>
                value && (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>{value}</dd>
                  </div>
                ),
            )}
          </dl>
        ) : (
          <p className="mb-0">
            <Message text="Steward found nothing useful in this name. If you name your files in your own way, add a pattern under `identify.patterns`." />
          </p>
        )}
      </Section>
      <Section title="Match">
        <div>
          <Pill tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].label}</Pill>{' '}
          <Message text={reason} />
        </div>
        <Problems problems={problems} />
        {candidates.length > 0 && (
          <ol className="steward-candidates mt-2" aria-label="Candidates">
            {candidates.map((candidate) => (
              <Candidate key={keyOf(candidate)} candidate={candidate} duration={props.duration} />
            ))}
          </ol>
        )}
      </Section>
    </>
  );
}
