import { useState } from 'react';
import { api, useAction, useToasts, type Output, type Schema } from '../../kit/index.ts';
import { patchOf, valueAt, withValue, type Path, type Values } from './values.ts';

/** The settings as they are being edited. */
export interface SettingsForm {
  schema: Schema;
  get: (path: Path) => unknown;
  set: (path: Path, value: unknown) => void;
  /** Why it cannot be changed here, if it cannot. */
  lockOf: (path: Path) => string | undefined;
  isDirty: boolean;
  isSaving: boolean;
  /** Changes when the edits are dropped, so that controls forget half-typed text. */
  generation: number;
  save: () => void;
  discard: () => void;
}

export function useSettingsForm(view: Output<'GET /settings'>): SettingsForm {
  const toasts = useToasts();
  // Only the edits are kept, so that saving never reverts what was changed elsewhere meanwhile.
  const [edits, setEdits] = useState<readonly { path: Path; value: unknown }[]>([]);
  const [generation, setGeneration] = useState(0);
  const values = edits.reduce<unknown>(
    (all, { path, value }) => withValue(all, path, value),
    view.values,
  );
  const patch = patchOf(view.values, values) as Values | undefined;
  const saving = useAction(() => api('PATCH /settings', { values: patch ?? {} }));

  function discard(): void {
    setEdits([]);
    setGeneration(generation + 1);
  }

  function onSuccess(): void {
    discard();
    toasts.success('Settings saved.');
  }

  return {
    schema: view.schema,
    get: (path) => valueAt(values, path),
    set: (path, value) =>
      setEdits((all) => [
        ...all.filter((edit) => String(edit.path) !== String(path)),
        { path, value },
      ]),
    lockOf: (path) =>
      path.map((_, end) => view.locked[path.slice(0, end + 1).join('.')]).find(Boolean),
    isDirty: patch !== undefined,
    isSaving: saving.isPending,
    generation,
    save: () => saving.mutate(undefined, { onSuccess }),
    discard,
  };
}
