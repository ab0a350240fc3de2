// Makes Stash's own pages show what Steward wrote.

/** The names of Stash's queries for the library, and of the fields that they ask for. */
const LIBRARY = /^(find(Scene|Performer|Studio|Tag|Group|Galler|Image)|stats)/i;

let writes = 0;

/**
 * Added to a picture's address, so that the browser does not show a replaced picture from its
 * cache.
 */
export const pictureVersion = (): number => writes;

/**
 * Drops the library from Stash's cache and fetches the visible data again. It avoids Stash's
 * spinner, which would empty an open form. Resetting Apollo's whole store would make Stash load
 * every plugin again.
 */
export function refreshStash(): void {
  writes += 1;
  try {
    const client = window.PluginApi.utils?.StashService.getClient();
    client?.cache.modify({
      broadcast: false,
      fields: (value, { fieldName, DELETE }) => (LIBRARY.test(fieldName) ? DELETE : value),
    });
    client?.cache.gc();
    client
      ?.refetchQueries({
        include: 'active',
        onQueryUpdated: ({ queryName = '' }) => LIBRARY.test(queryName),
      })
      .catch(console.warn);
  } catch (error) {
    // The write has succeeded, so this error must not prevent its toast.
    console.warn(error);
  }
}

/** The scene's Edit tab enables Save once it has edits, unless one of them is invalid. */
const UNSAVED =
  '#scene-edit-details :is(.edit-buttons > .edit-button.btn-primary:enabled, .is-invalid)';

/** Stash resets that form when the scene changes, and what was typed there is lost. */
export const hasUnsavedEdit = (): boolean => document.querySelector(UNSAVED) !== null;

/** Asks before losing an unsaved edit, with the browser's dialog as Stash does. */
export const mayChangeStash = (): boolean =>
  !hasUnsavedEdit() ||
  confirm('The Edit tab has unsaved changes. If you continue, they will be lost. Continue?');
