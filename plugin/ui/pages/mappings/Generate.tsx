import { useState, type ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  api,
  BusyButton,
  Checkbox,
  Notice,
  Problems,
  Section,
  TextInput,
  useAction,
  useAddress,
  useApi,
} from '../../kit/index.ts';
import { fileAddress } from './addresses.ts';
import { DateOrderSelect, useDateOrder } from './DateOrder.tsx';

export function Generate(): ReactElement {
  const places = useApi('GET /mappings', {}).data?.items ?? [];
  const inputs = places.filter(({ type }) => type !== 'mapping').map(({ path }) => path);
  const [typed, setInput] = useState(useAddress().params.input);
  const input = typed ?? inputs[0] ?? '';
  const [output, setOutput] = useState('');
  const [parseFilenames, setParseFilenames] = useState(true);
  const [pattern, setPattern] = useState('');
  const [performerOnly, setPerformerOnly] = useState(false);
  const dateOrder = useDateOrder();
  const generate = useAction(() =>
    api('POST /mappings/generate', {
      ...{ input, output: output.trim() || undefined, parseFilenames, performerOnly, dateOrder },
      pattern: parseFilenames ? pattern : undefined,
    }),
  );
  const { data } = generate;
  return (
    <Section
      title="Generate a mapping file"
      description="Adds each video that is not in the file yet. What is already in the file does not change."
    >
      <TextInput
        label="Folder or Stash export"
        help="Sub-folders are read too. You can also pick a folder under “Mapping files”."
        suggestions={inputs}
        value={input}
        onChange={setInput}
      />
      <TextInput
        label="Write to"
        placeholder="mapping.yaml, in that folder"
        value={output}
        onChange={setOutput}
      />
      <div className="form-group">
        <Checkbox
          label="Performers only, in the short form"
          checked={performerOnly}
          onChange={setPerformerOnly}
        />
        <Checkbox
          label="Fill in details from the file names"
          checked={parseFilenames}
          onChange={setParseFilenames}
        />
      </div>
      <TextInput
        label="Your own pattern"
        help="A regular expression with the groups studio, title, date or performers. It is tried before the built-in ones."
        placeholder="(?P<date>\d{4}-\d\d-\d\d) (?P<title>.+)"
        monospace
        disabled={!parseFilenames}
        value={pattern}
        onChange={setPattern}
      />
      <DateOrderSelect disabled={!parseFilenames} />
      {data && (
        <Notice tone="success">
          <p className="mb-0">
            Added {plural(data.added, 'entry', 'entries')} to{' '}
            <Link to={fileAddress(data.file)}>{data.file}</Link>, and filled in {data.parsed} of
            them from the file names. Kept {plural(data.kept, 'existing entry', 'existing entries')}
            .
          </p>
          <Problems problems={data.problems} />
        </Notice>
      )}
      <div>
        <BusyButton busy={generate.isPending} disabled={!input} onClick={() => generate.mutate()}>
          Generate
        </BusyButton>
      </div>
    </Section>
  );
}
