// Exporting after each apply. It follows the journal, so it misses no write of any process.
import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { pause } from '../../lib/system/pause.ts';
import { chunks, groupBy } from '../../model/collections.ts';
import type { Monitor, Run } from '../../model/run.ts';
import type { StashScene } from '../../model/scene.ts';
import { isFileStep } from '../../model/step.ts';
import type { Kind } from '../../model/values.ts';
import type { Where } from '../../servers/stash/operations.ts';
import { readScenes, scenePages } from '../../servers/stash/scene-details.ts';
import { pagesOfIds, type Scenes } from '../../shared/scenes/choice.ts';
import type { Memory } from '../../store/memory.ts';
import type { Settings } from './settings.ts';

const OPTIONS = { changed: true, apply: true };
/** How long the journal must have been quiet, in milliseconds. */
const QUIET = 1000;
/** How many ids go into one scene filter. The scenes that it finds come in pages. */
const IDS_PER_FILTER = 100;
/** How often to check the offline folders that scenes wait for, in milliseconds. */
const OFFLINE_POLL = 10_000;

/** The ids of the scenes that are still to be exported, by the offline folder that they wait for. */
const Waiting = z.record(z.string(), z.array(z.string())).catch({});

interface ChangedScenes extends Scenes {
  postpone: (scene: StashScene, offlineFolder: string) => void;
}

const any = (value: string[]) => ({ value, modifier: 'INCLUDES' }) as const;

const SHOWN_IN: Partial<Record<Kind, (ids: string[]) => Where['scene']>> = {
  performer: (ids) => ({ performers: any(ids) }),
  studio: (ids) => ({ studios: { ...any(ids), depth: -1 } }),
  tag: (ids) => ({ tags: any(ids) }),
  group: (ids) => ({ groups: any(ids) }),
};

/** Queues an export whenever Steward has edited something. It runs during `steward serve`. */
export async function exportAfterApplies(
  steward: Services<Settings>,
  signal: AbortSignal,
): Promise<void> {
  const { journal } = steward.store;
  if (!steward.settings.nfo.export.after_apply) return;
  let [seen, handled, checkedAt] = [journal.newestStepId(), -1, 0];
  let returned = '';
  startAt(steward, seen);
  while (!signal.aborted) {
    const newest = journal.newestStepId();
    if (newest === seen && newest !== handled && editsUnderWay(steward).length === 0) {
      handled = newest;
      if (isDue(steward)) steward.runs.enqueue('nfo-export', OPTIONS, 'event');
    }
    if (Date.now() - checkedAt >= steward.pollInterval(OFFLINE_POLL)) {
      const folders = (await returnedFolders(steward)).join('\n');
      // Only once each time a folder comes back, so that a failing run is not started over and
      // over.
      if (folders && folders !== returned) steward.runs.enqueue('nfo-export', OPTIONS, 'event');
      [returned, checkedAt] = [folders, Date.now()];
    }
    seen = newest;
    await pause(steward.pollInterval(QUIET), signal);
  }
}

/** Exports at the end of a command. `since` is the journal's newest step when the command began. */
export async function exportAfterCommand(
  steward: Services<Settings>,
  since: number,
  monitor: Monitor,
): Promise<Run | undefined> {
  const hasEdited = (): boolean => steward.store.journal.editedSince(since).length > 0;
  if (!steward.settings.nfo.export.after_apply || !hasEdited()) return undefined;
  startAt(steward, since);
  return (await steward.runs.run('nfo-export', OPTIONS, monitor)).run;
}

/**
 * The scenes that Steward's edits affect, and those whose folder is back online. With `advances`,
 * the position in the journal is saved, so that each edit is exported once.
 */
export function changedScenes(steward: Services<Settings>, advances: boolean): ChangedScenes {
  const { stash, store } = steward;
  const upTo = (editsUnderWay(steward)[0] ?? store.journal.newestStepId() + 1) - 1;
  const byKind = groupBy(store.journal.editedSince(cursorOf(steward)), ({ kind }) => kind);
  const waiting = new Map(
    Object.entries(waitingOf(steward)).map(([folder, ids]) => [folder, new Set(ids)]),
  );
  const scenesOf = (ids: string[]) => pagesOfIds(ids, (page) => readScenes(stash, page));
  async function* pages(): AsyncGenerator<StashScene[]> {
    for (const folder of await returnedFolders(steward)) {
      const ids = [...(waiting.get(folder) ?? [])];
      waiting.delete(folder);
      yield* scenesOf(ids);
    }
    for (const [kind, edited] of byKind) {
      const ids = edited.map(({ id }) => id);
      const where = SHOWN_IN[kind];
      if (kind === 'scene') yield* scenesOf(ids);
      else if (where)
        for (const part of chunks(ids, IDS_PER_FILTER)) yield* scenePages(stash, where(part));
    }
  }
  async function* eachOnce(): AsyncGenerator<StashScene[]> {
    const seen = new Set<string>();
    for await (const page of pages()) yield page.filter(({ id }) => !seen.has(id) && seen.add(id));
    const left = Object.fromEntries([...waiting].map(([folder, ids]) => [folder, [...ids]]));
    if (advances) memoryOf(steward).set({ cursor: upTo, waiting: left });
  }
  return {
    pages: eachOnce(),
    postpone: ({ id }, folder) => waiting.set(folder, (waiting.get(folder) ?? new Set()).add(id)),
  };
}

async function returnedFolders(steward: Services<Settings>): Promise<string[]> {
  const returned: string[] = [];
  for (const folder of Object.keys(waitingOf(steward)))
    if (!(await steward.disks.offlineFolderOf(folder))) returned.push(folder);
  return returned;
}

const waitingOf = (steward: Services<Settings>): z.infer<typeof Waiting> =>
  Waiting.parse(memoryOf(steward).get('waiting'));

/**
 * The step ids of unfinished edits. Steps on files do not count, as they may be waiting for a disk.
 */
const editsUnderWay = ({ store }: Services<Settings>): number[] =>
  store.journal.unfinished().flatMap(({ id, step }) => (isFileStep(step) ? [] : id));

const memoryOf = ({ store }: Services<Settings>): Memory => store.memory('nfo-after-apply');

const cursorOf = (steward: Services<Settings>): number =>
  Number(memoryOf(steward).get('cursor') ?? 0);

const isDue = (steward: Services<Settings>): boolean =>
  steward.store.journal.editedSince(cursorOf(steward)).length > 0;

/** Switching it on does not export what came before. */
function startAt(steward: Services<Settings>, stepId: number): void {
  const memory = memoryOf(steward);
  if (memory.get('cursor') === undefined) memory.set({ cursor: stepId });
}
