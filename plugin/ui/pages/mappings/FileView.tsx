import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import type { OpenedFile } from '../../../../sidecar/features/mappings/mapping-files.ts';
import type { MappingPreview } from '../../../../sidecar/features/mappings/preview.ts';
import { plural } from '../../../../sidecar/model/collections.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import {
  api,
  BusyButton,
  Confirm,
  HOME,
  LeaveGuard,
  Loaded,
  Notice,
  Section,
  TextInput,
  Toolbar,
  useAction,
  useAddress,
  useApi,
  useToasts,
} from '../../kit/index.ts';
import { useDateOrder } from './DateOrder.tsx';
import { FileLines } from './FileLines.tsx';
import { Import } from './Import.tsx';
import { download } from './transfer.ts';

export function FileView(): ReactElement {
  const { path = '' } = useAddress().params;
  const file = useApi('GET /mappings/file', { path });
  return <Loaded query={file}>{(opened) => <File key={path} file={opened} />}</Loaded>;
}

function File({ file }: { file: OpenedFile }): ReactElement {
  const { path, text } = file;
  // The draft keeps the version that it started from, so saving cannot overwrite somebody else's
  // edit.
  const [draft, setDraft] = useState<OpenedFile>();
  const [question, setQuestion] = useState<'discard' | 'overwrite'>();
  const toasts = useToasts();
  const preview = useApi(
    'POST /mappings/preview',
    { path, dateOrder: useDateOrder() },
    { keepPreviousData: true },
  );
  const save = useAction(async (edited: OpenedFile) => {
    await api('PUT /mappings/file', edited);
    setDraft(undefined);
    toasts.success('Saved.');
  });
  const isEdited = draft !== undefined && draft.text !== text;
  const isStale = draft !== undefined && draft.version !== file.version;
  const onClose = (): void => setQuestion(undefined);
  const actions = draft ? (
    <>
      <Button
        variant="secondary"
        onClick={() => (isEdited ? setQuestion('discard') : setDraft(undefined))}
      >
        Discard
      </Button>
      <BusyButton
        busy={save.isPending}
        onClick={() => (isStale ? setQuestion('overwrite') : save.mutate(draft))}
      >
        {isStale ? 'Overwrite…' : 'Save'}
      </BusyButton>
    </>
  ) : (
    <>
      <Button variant="secondary" onClick={() => setDraft(file)}>
        Edit
      </Button>
      <Button variant="secondary" onClick={() => download(path, text)}>
        Download
      </Button>
    </>
  );
  return (
    <>
      <Section title={fileNameOf(path)} description={path} actions={<Toolbar>{actions}</Toolbar>}>
        {isEdited && <LeaveGuard within={`${HOME}/mappings/file`} />}
        {isStale && (
          <Notice tone="warning">
            <Toolbar>
              <span className="mr-auto">
                The file has changed since you began to edit. Overwrite it with your text, or
                discard yours to see the new one.
              </span>
              <Button variant="secondary" size="sm" onClick={() => download(path, draft.text)}>
                Download your text
              </Button>
            </Toolbar>
          </Notice>
        )}
        {draft ? (
          <TextInput
            label="The file's text"
            hideLabel
            monospace
            autoFocus
            rows={22}
            value={draft.text}
            onChange={(typed) => setDraft({ ...draft, text: typed })}
          />
        ) : (
          <Loaded query={preview}>
            {(found) => (
              <>
                {found.suggestions.slice(0, MAX_SUGGESTIONS).map((each) => (
                  <Suggestion key={`${each.from} ${each.to}`} {...each} />
                ))}
                <FileLines text={text} preview={found} />
              </>
            )}
          </Loaded>
        )}
      </Section>
      {question === 'discard' && (
        <Confirm
          danger
          title="Discard your changes?"
          action="Discard"
          onClose={onClose}
          onConfirm={() => setDraft(undefined)}
        >
          What you typed has not been saved.
        </Confirm>
      )}
      {question === 'overwrite' && draft && (
        <Confirm
          danger
          title="Overwrite the file?"
          action="Overwrite"
          onClose={onClose}
          onConfirm={() => save.mutate({ ...file, text: draft.text })}
        >
          The file was changed after you began to edit. Those changes will be lost.
        </Confirm>
      )}
      <Import path={path} disabled={draft !== undefined} />
    </>
  );
}

const MAX_SUGGESTIONS = 3;

function Suggestion({ from, to, entries }: MappingPreview['suggestions'][number]): ReactElement {
  const add = useAction(async () => {
    const { values } = await api('GET /settings', {});
    const path_mappings = [...values.mapping.path_mappings, { from, to }];
    await api('PATCH /settings', { values: { mapping: { path_mappings } } });
  });
  return (
    <Notice tone="warning">
      <Toolbar>
        <span className="mr-auto">
          Is <code>{from}</code> the folder that Stash calls <code>{to}</code>? If so,{' '}
          {plural(entries, 'uncertain match', 'uncertain matches')} would become certain.
        </span>
        <BusyButton variant="secondary" size="sm" busy={add.isPending} onClick={() => add.mutate()}>
          Add this path mapping
        </BusyButton>
      </Toolbar>
    </Notice>
  );
}
