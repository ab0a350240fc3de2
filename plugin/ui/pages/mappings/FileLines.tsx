// A mapping file's lines, each with its matching scene and its problems.
import { useMemo, type ReactElement } from 'react';
import type {
  MappingPreview,
  PreviewEntry,
} from '../../../../sidecar/features/mappings/preview.ts';
import { groupBy, plural } from '../../../../sidecar/model/collections.ts';
import type { Problem } from '../../../../sidecar/model/run.ts';
import {
  Checkbox,
  Empty,
  EntityLink,
  Facts,
  humanize,
  itemsOn,
  Message,
  Notice,
  Pager,
  Pill,
  Toolbar,
  useAddress,
  usePaging,
  type Tone,
} from '../../kit/index.ts';
import { DateOrderSelect } from './DateOrder.tsx';

const STATUSES: Record<PreviewEntry['status'], { label: string; tone: Tone }> = {
  certain: { label: 'Scene found', tone: 'success' },
  uncertain: { label: 'Uncertain', tone: 'warning' },
  several: { label: 'Several scenes', tone: 'warning' },
  none: { label: 'No scene', tone: 'warning' },
  faulty: { label: 'Skipped', tone: 'danger' },
};

interface Line {
  number: number;
  text: string;
  entries: PreviewEntry[];
  problems: Problem[];
}

function linesOf(text: string, preview: MappingPreview): Line[] {
  const entries = groupBy(preview.entries, ({ line }) => line);
  const problems = groupBy(preview.problems, ({ line }) => line);
  const lines = text.split(/\r\n?|\n/).map((each, index) => {
    const number = index + 1;
    return {
      number,
      text: each,
      entries: entries.get(number) ?? [],
      problems: problems.get(number) ?? [],
    };
  });
  const last = lines.at(-1);
  return last?.text === '' && !needsAttention(last) ? lines.slice(0, -1) : lines;
}

const needsAttention = ({ entries, problems }: Line): boolean =>
  problems.length > 0 || entries.some(({ status }) => status !== 'certain');

export function FileLines({
  text,
  preview,
}: {
  text: string;
  preview: MappingPreview;
}): ReactElement {
  const { params, setParams } = useAddress();
  const paging = usePaging(200);
  const all = useMemo(() => linesOf(text, preview), [text, preview]);
  const lines = params.problems ? all.filter(needsAttention) : all;
  const errors = preview.problems.filter(({ severity }) => severity === 'error').length;
  return (
    <>
      {preview.problems.flatMap(({ line, message }) =>
        line ? (
          []
        ) : (
          <Notice key={message} tone="warning">
            <Message text={message} />
          </Notice>
        ),
      )}
      <Toolbar className="steward-mapping-options mb-2">
        <div className="mr-auto">
          <Facts>
            <span>{plural(preview.entries.length, 'entry', 'entries')}</span>
            {Array.from(
              groupBy(preview.entries, ({ status }) => status),
              ([status, { length }]) => (
                <span key={status}>
                  {STATUSES[status].label}: {length.toLocaleString()}
                </span>
              ),
            )}
            {errors > 0 && <span>{plural(errors, 'error')}</span>}
          </Facts>
          <Checkbox
            label="Only lines with problems"
            checked={!!params.problems}
            onChange={(on) => setParams({ problems: on ? 'only' : '' })}
          />
        </div>
        <DateOrderSelect />
      </Toolbar>
      {lines.length === 0 ? (
        <Empty title={params.problems ? 'No problems' : 'The file is empty'}>
          {params.problems
            ? 'The file is ready to import.'
            : 'Press Edit to write in it, or fill it under Generate.'}
        </Empty>
      ) : (
        // It scrolls, so the keyboard must be able to reach it.
        <ol
          className="steward-mapping-lines"
          aria-label="The file's lines"
          tabIndex={0}
          key={paging.page}
        >
          {itemsOn(paging, lines).map((line) => (
            <LineView key={line.number} line={line} />
          ))}
        </ol>
      )}
      <Pager paging={paging} total={lines.length} />
    </>
  );
}

function LineView({ line: { number, text, entries, problems } }: { line: Line }): ReactElement {
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  return (
    <li value={number} className={worst && `is-${worst.severity}`}>
      <span className="steward-mapping-number">{number}</span>
      <div>
        <code>{text}</code>
        {entries.map(({ status, sceneId, path }, index) => (
          <span key={index} className="ml-2" title={path}>
            <EntityLink kind="scene" id={sceneId}>
              <Pill tone={STATUSES[status].tone}>{STATUSES[status].label}</Pill>
            </EntityLink>
          </span>
        ))}
        {problems.map(({ severity, message }) => (
          <div key={message}>
            <strong>{humanize(severity)}:</strong> <Message text={message} />
          </div>
        ))}
      </div>
    </li>
  );
}
