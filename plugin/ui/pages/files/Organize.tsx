import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import type { OrganizeOverrides } from '../../../../sidecar/features/organize/views.ts';
import { NAME_FIELDS } from '../../../../sidecar/lib/names/name-fields.ts';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Run } from '../../../../sidecar/model/run.ts';
import {
  api,
  BusyButton,
  Confirm,
  HOME,
  Loaded,
  Message,
  RunStatus,
  SearchInput,
  Section,
  Select,
  Toolbar,
  useAction,
  useAddress,
  useApi,
  useRun,
  useToasts,
  type Output,
} from '../../kit/index.ts';
import { OrganizePreview } from './OrganizePreview.tsx';

const SUGGESTED = '{studio}/{date} {title}.{ext}';

const MODES = [
  { value: 'move', label: 'Move' },
  { value: 'link', label: 'Hard-link' },
  { value: 'copy', label: 'Copy' },
] as const;

export function Organize(): ReactElement {
  return <Loaded query={useApi('GET /settings', {})}>{(view) => <Editor view={view} />}</Loaded>;
}

function Editor({ view: { values, locked } }: { view: Output<'GET /settings'> }): ReactElement {
  const saved = values.organize;
  const { params, setParams, page } = useAddress();
  const usual = saved.template || (saved.rules.length > 0 ? '' : SUGGESTED);
  // The address drops an empty parameter, so a space stands for a box that was emptied.
  const typed = { template: params.template ?? usual, filter: params.filter ?? saved.saved_filter };
  const choices = {
    template: typed.template.trim(),
    filter: typed.filter.trim(),
    mode: MODES.find(({ value }) => value === params.mode)?.value ?? saved.mode,
  };
  const box = (name: keyof typeof typed) => ({
    value: typed[name] === ' ' ? '' : typed[name],
    onChange: (text: string) => setParams({ [name]: text || ' ' }, 'replace'),
  });
  const preview = useApi(
    'POST /organize/preview',
    { ...choices, page },
    { keepPreviousData: true },
  );

  const wanted = { template: choices.template, mode: choices.mode, saved_filter: choices.filter };
  const edits = Object.entries(wanted).filter(
    ([key, value]) => saved[key as keyof typeof wanted] !== value,
  );
  const lock = edits.map(([key]) => locked[`organize.${key}`]).find(Boolean);
  const toasts = useToasts();
  const save = useAction(async () => {
    await api('PATCH /settings', { values: { organize: Object.fromEntries(edits) } });
    toasts.success('Saved. The task button and scheduled runs now use these settings too.');
  });

  return (
    <>
      <Section
        title="Organise"
        description="Rename videos and sort them into folders, using their details in Stash. Companion files, such as subtitles, go with them. You can undo all of it."
      >
        <SearchInput label="Template" monospace placeholder={SUGGESTED} {...box('template')} />
        <details className="form-group">
          <summary>Fields and filters</summary>
          <p className="text-monospace text-break mt-2 mb-1">
            {Object.keys(NAME_FIELDS).map((field) => `{${field}} `)}
          </p>
          Change a value with a filter: <code>{'{title|lower}'}</code>,{' '}
          <code>{'{studio|first}'}</code>, <code>{"{studio|default('Unknown')}"}</code>,{' '}
          <code>{'{performers|truncate(2)}'}</code>.
        </details>
        <div className="steward-file-choices">
          <Select
            label="Mode"
            options={MODES}
            value={choices.mode}
            onChange={(mode) => setParams({ mode })}
          />
          <SearchInput label="Saved filter" placeholder="All scenes" {...box('filter')} />
        </div>
        <Actions key={JSON.stringify(choices)} choices={choices} disabled={preview.isError}>
          <BusyButton
            variant="secondary"
            busy={save.isPending}
            disabled={edits.length === 0 || Boolean(lock) || preview.isError}
            onClick={() => save.mutate()}
          >
            Save
          </BusyButton>
          <Link to={`${HOME}/settings/organize`}>
            {saved.rules.length > 0
              ? `${plural(saved.rules.length, 'rule')} and more settings`
              : 'Rules and more settings'}
          </Link>
          {lock && (
            <span className="text-muted">
              This cannot be saved here. <Message text={lock} />
            </span>
          )}
        </Actions>
      </Section>
      <Loaded query={preview}>
        {(shown) => !preview.isError && <OrganizePreview preview={shown} />}
      </Loaded>
    </>
  );
}

/** Does a dry run first, so that the dialog can say how many videos will change. */
function Actions(props: {
  choices: OrganizeOverrides;
  disabled: boolean;
  children: ReactNode;
}): ReactElement {
  const { run, start, busy } = useRun();
  const [answered, setAnswered] = useState<Run['id']>();
  const { planned = 0, skipped = 0, failed = 0 } = run?.result?.counts ?? {};
  const isAsking = run && run.id !== answered && !run.options.apply && !busy && planned > 0;
  const verb = MODES.find(({ value }) => value === props.choices.mode)?.label ?? '';
  return (
    <>
      <Toolbar>
        <Button disabled={props.disabled || busy} onClick={() => start('organize', props.choices)}>
          Organise…
        </Button>
        {props.children}
      </Toolbar>
      {run && (
        <div className="mt-3">
          <RunStatus run={run} />
        </div>
      )}
      {isAsking && (
        <Confirm
          title={`${verb} ${plural(planned, 'video')}?`}
          action={verb}
          onClose={() => setAnswered(run.id)}
          onConfirm={() => start('organize', { ...props.choices, apply: true })}
        >
          Nothing is overwritten, and you can undo it under Activity.
          {skipped + failed > 0 &&
            ` ${plural(skipped + failed, 'other video is', 'other videos are')} skipped. The preview says why.`}
        </Confirm>
      )}
    </>
  );
}
