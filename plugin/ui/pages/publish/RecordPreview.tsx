import { Fragment, useState, type ReactElement, type ReactNode } from 'react';
import { linesOf, whyWithheld } from '../../../../sidecar/shared/record/preview-words.ts';
import {
  Empty,
  Loaded,
  Message,
  Notice,
  Pill,
  SearchInput,
  Section,
  Select,
  Thumbnail,
  useApi,
  type Input,
  type Output,
} from '../../kit/index.ts';
import './publish.css';

export type RecordSettings = Input<'POST /publish/preview'>['settings'];

const LISTS = ['Cast', 'Genres', 'Collections'];

/** Shows what is published for a chosen scene, with the given settings or else the saved ones. */
export function RecordPreview(props: {
  description: ReactNode;
  settings?: RecordSettings;
}): ReactElement {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState('');
  const scenes = useApi('GET /publish/scenes', { query }, { keepPreviousData: true });
  return (
    <Section title="Preview" description={props.description}>
      <SearchInput
        label="Find a scene"
        placeholder="Title, file name or id"
        value={query}
        onChange={setQuery}
      />
      <Loaded query={scenes}>
        {({ items }) => {
          const scene = items.find(({ id }) => id === chosen) ?? items[0];
          if (!scene) return <Empty title="No scene found" />;
          return (
            <>
              <Select
                label="Scene"
                options={items.map(({ id, name }) => ({ value: id, label: name }))}
                value={scene.id}
                onChange={setChosen}
              />
              <RecordOf sceneId={scene.id} settings={props.settings} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

function RecordOf(request: Input<'POST /publish/preview'>): ReactElement {
  const query = useApi('POST /publish/preview', request, { keepPreviousData: true });
  return <Loaded query={query}>{(preview) => <RecordFields preview={preview} />}</Loaded>;
}

function RecordFields({ preview }: { preview: Output<'POST /publish/preview'> }): ReactElement {
  if (preview.withheld)
    return (
      <Notice tone="warning">
        <Message text={whyWithheld(preview)} />
      </Notice>
    );
  return (
    <div className="steward-record">
      {preview.hasCover && <Thumbnail kind="scene" id={preview.scene.id} alt="Poster" />}
      <dl>
        {linesOf(preview).map(([label, values]) => (
          <Fragment key={label}>
            <dt className="text-muted">{label}</dt>
            <dd>
              {LISTS.includes(label)
                ? values.map((value, index) => <Pill key={index}>{value}</Pill>)
                : values.join(', ')}
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
