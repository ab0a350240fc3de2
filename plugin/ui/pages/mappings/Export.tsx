import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Ref } from '../../../../sidecar/model/values.ts';
import {
  api,
  BusyButton,
  Checkbox,
  EntityPicker,
  FolderPicker,
  humanize,
  Notice,
  Section,
  TextInput,
  Toolbar,
  useAction,
} from '../../kit/index.ts';
import { fileAddress } from './addresses.ts';
import { download } from './transfer.ts';

const KINDS = ['studio', 'performer', 'tag'] as const;

export function Export(): ReactElement {
  const [path, setPath] = useState('');
  const [refs, setRefs] = useState<Partial<Record<(typeof KINDS)[number], Ref | null>>>({});
  const [savedFilter, setSavedFilter] = useState('');
  const [unlinked, setUnlinked] = useState(false);
  const [output, setOutput] = useState('');
  const write = useAction(() =>
    api('POST /mappings/export', {
      ...{ path, savedFilter, unlinked, output: output.trim() || undefined },
      ...Object.fromEntries(KINDS.map((kind) => [kind, refs[kind]?.name])),
    }),
  );
  const fetchFile = useAction(async (file: string) =>
    download(file, (await api('GET /mappings/file', { path: file })).text),
  );
  const { file, entries = 0, withoutFile = 0, backup } = write.data ?? {};
  return (
    <Section
      title="Export the library"
      description="Writes your scenes to a mapping file. If you edit the file and import it under the same name, Steward proposes only your edits."
    >
      <FolderPicker label="Only this folder" value={path} onChange={setPath} />
      <div className="steward-mapping-columns">
        {KINDS.map((kind) => (
          <EntityPicker
            key={kind}
            kind={kind}
            label={humanize(kind)}
            value={refs[kind] ?? null}
            onChange={(ref) => setRefs({ ...refs, [kind]: ref })}
          />
        ))}
        <TextInput label="Saved filter" value={savedFilter} onChange={setSavedFilter} />
      </div>
      <div className="form-group">
        <Checkbox
          label="Only scenes without a link to a Stash-Box"
          checked={unlinked}
          onChange={setUnlinked}
        />
      </div>
      <TextInput
        label="Write to"
        placeholder="A new file, kept by Steward"
        value={output}
        onChange={setOutput}
      />
      {file && (
        <Notice tone="success">
          <Toolbar>
            <p className="mb-0 mr-auto">
              Wrote {plural(entries, 'entry', 'entries')} to{' '}
              <Link to={fileAddress(file)}>{file}</Link>.
              {withoutFile > 0 && ` Left out ${plural(withoutFile, 'scene')} without a file.`}
              {backup && ` The old file is kept as ${backup}.`}
            </p>
            <Button variant="secondary" size="sm" onClick={() => fetchFile.mutate(file)}>
              Download
            </Button>
          </Toolbar>
        </Notice>
      )}
      <div>
        <BusyButton busy={write.isPending} onClick={() => write.mutate()}>
          Export
        </BusyButton>
      </div>
    </Section>
  );
}
