// Makes Stash's own pages show what Steward wrote.

/** The names of Stash's queries for the library, and of the fields that they ask for. */
const LIBRARY = /^(find(Scene|Performer|Studio|Tag|Group|Galler|Image)|stats)/i;

let writes = 0;

/** Part of a picture's address, or the browser would go on showing the one that was replaced. */
export const pictureVersion = (): number => writes;

/**
 * Forgets the library and reads again what is on show, without a spinner that would cost an open
 * form its contents. Resetting Apollo's whole store would make Stash load every plugin again.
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
    // The write is made, and its toast must still show.
    console.warn(error);
  }
}

/** The scene's Edit tab enables Save once it has edits, unless one of them is invalid. */
const UNSAVED =
  '#scene-edit-details :is(.edit-buttons > .edit-button.btn-primary:enabled, .is-invalid)';

/** Stash starts that form afresh when the scene changes, and what was typed there is lost. */
export const hasUnsavedEdit = (): boolean => document.querySelector(UNSAVED) !== null;

/** Asks the way that Stash does before leaving the form. */
export const mayChangeStash = (): boolean =>
  !hasUnsavedEdit() ||
  confirm('The Edit tab has unsaved changes. If you continue, they will be lost. Continue?');
