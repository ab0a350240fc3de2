// Stash's own pickers, with plain text boxes in their place on the host page.
import type { ReactElement } from 'react';
import { isPresent } from '../../../sidecar/model/collections.ts';
import type { Kind, Ref } from '../../../sidecar/model/values.ts';
import { LONG_CACHE, useApi } from '../api/queries.ts';
import { Field, TextInput, type Labelled } from './inputs.tsx';

const PICKERS = {
  studio: 'StudioIDSelect',
  performer: 'PerformerIDSelect',
  tag: 'TagIDSelect',
  group: 'GroupIDSelect',
  scene: undefined,
  gallery: undefined,
} as const;

/** Stash registers a component when it first loads a page that has it. */
function useStashPage(page: keyof typeof window.PluginApi.loadableComponents): void {
  const { hooks, loadableComponents } = window.PluginApi;
  hooks.useLoadComponents([loadableComponents[page]].filter(isPresent));
}

/** Picks a folder as Stash sees it, starting from the library folders. */
export function FolderPicker(
  props: Labelled & { value: string; onChange: (path: string) => void },
): ReactElement {
  useStashPage('Settings');
  const folders = useApi('GET /overview', {}, LONG_CACHE).data?.libraryFolders ?? [];
  const { FolderSelect } = window.PluginApi.components;
  if (!FolderSelect) return <TextInput {...props} suggestions={folders} placeholder={folders[0]} />;
  return (
    <Field {...props}>
      {(id) => (
        // Stash's picker takes no id for a label to point at.
        <div ref={(box) => box?.querySelector('input')?.setAttribute('id', id)}>
          <FolderSelect
            collapsible
            currentDirectory={props.value}
            defaultDirectories={folders}
            onChangeDirectory={props.onChange}
          />
        </div>
      )}
    </Field>
  );
}

/** Picks one entity of the library. It cannot create one, because only an apply may write. */
export function EntityPicker(
  props: Labelled & { kind: Kind; value: Ref | null; onChange: (ref: Ref | null) => void },
): ReactElement {
  const { kind, value, onChange } = props;
  useStashPage('SceneScrapeDialog');
  const name = PICKERS[kind];
  const Picker = name && window.PluginApi.components[name];
  if (!Picker) {
    return (
      <TextInput
        {...props}
        value={value?.name ?? ''}
        onChange={(text) => onChange(text ? { name: text } : null)}
      />
    );
  }
  return (
    <Field {...props}>
      {(id) => (
        <Picker
          inputId={id}
          ids={value?.id ? [value.id] : []}
          isMulti={false}
          creatable={false}
          onSelect={([picked]) =>
            onChange(picked ? { id: picked.id, name: picked.name ?? '' } : null)
          }
        />
      )}
    </Field>
  );
}
