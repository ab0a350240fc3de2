import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { Link, useHistory } from 'react-router-dom';
import type { ListedPath } from '../../../../sidecar/features/mappings/mapping-files.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import {
  api,
  BusyButton,
  Confirm,
  Empty,
  FileInput,
  itemsOn,
  Loaded,
  Pager,
  Row,
  Section,
  TextInput,
  useAction,
  useAddress,
  useApi,
  usePaging,
} from '../../kit/index.ts';
import { addressOf, folderAddress, generateAddress } from './addresses.ts';
import { Import } from './Import.tsx';
import { upload } from './transfer.ts';

const TYPES = { folder: 'Folder', mapping: 'Mapping file', export: 'Stash export' };
const ROLES = {
  library: 'in your library',
  configured: 'named in the settings',
  uploaded: 'kept by Steward',
};
const EXAMPLE = 'kites.mp4:\n  title: Kite Day\n  date: 2021-10-25\n  performers: [Ivy Rowe]';

export function Files(): ReactElement {
  const { params } = useAddress();
  const paging = usePaging(50);
  const { folder } = params;
  const places = useApi('GET /mappings', { folder });
  return (
    <>
      <Section
        rows
        title="Mapping files"
        description={
          folder ||
          'A mapping file is a text file (YAML) with the details of your videos. Pick a file, or generate one to fill in.'
        }
        actions={
          folder && (
            <>
              <Link className="btn btn-secondary" to={folderAddress(places.data?.parent)}>
                Up
              </Link>
              <Link className="btn btn-primary" to={generateAddress(folder)}>
                Generate from this folder
              </Link>
            </>
          )
        }
      >
        <Loaded query={places}>
          {({ items }) => (
            <>
              {items.length === 0 && (
                <Empty title="No mapping files here">Generate one, or upload one below.</Empty>
              )}
              {itemsOn(paging, items).map((place) => (
                <PlaceRow key={`${place.role} ${place.path}`} place={place} />
              ))}
              <Pager paging={paging} total={items.length} />
            </>
          )}
        </Loaded>
      </Section>
      <Add />
      <Import path={folder} isFolder />
    </>
  );
}

function PlaceRow({ place }: { place: ListedPath }): ReactElement {
  const { path, type, role } = place;
  const [asks, setAsks] = useState(false);
  const remove = useAction(() => api('DELETE /mappings/uploads', { path }));
  const name = role && role !== 'uploaded' ? path : fileNameOf(path);
  return (
    <Row
      title={<Link to={addressOf(place)}>{name}</Link>}
      description={role ? `${TYPES[type]} ${ROLES[role]}` : TYPES[type]}
      controls={
        role === 'uploaded' && (
          <>
            <Button
              variant="secondary"
              size="sm"
              aria-label={`Remove ${name}`}
              onClick={() => setAsks(true)}
            >
              Remove
            </Button>
            {asks && (
              <Confirm
                danger
                title={`Remove ${name}?`}
                action="Remove"
                onConfirm={() => remove.mutate()}
                onClose={() => setAsks(false)}
              >
                Steward&apos;s copy is deleted permanently. Nothing changes in Stash.
              </Confirm>
            )}
          </>
        )
      }
    />
  );
}

function Add(): ReactElement {
  const history = useHistory();
  const [text, setText] = useState('');
  const [name, setName] = useState('pasted.yaml');
  const add = useAction(async (file: File) =>
    history.push(addressOf(await upload(file.name, file))),
  );
  return (
    <Section title="Upload or paste" description="You see a preview before anything is imported.">
      <FileInput
        label="Upload a file"
        help="A mapping file, or a Stash export from which to generate one."
        accept=".yaml,.yml,.zip,.json"
        disabled={add.isPending}
        onPick={add.mutate}
      />
      <TextInput
        label="Or paste YAML"
        rows={5}
        monospace
        placeholder={EXAMPLE}
        value={text}
        onChange={setText}
      />
      {text.trim() && (
        <div>
          <TextInput
            label="Save as"
            help="If a file with this name exists, it is replaced."
            value={name}
            onChange={setName}
          />
          <BusyButton
            busy={add.isPending}
            onClick={() => add.mutate(new File([text], name.trim()))}
          >
            Preview
          </BusyButton>
        </div>
      )}
    </Section>
  );
}
