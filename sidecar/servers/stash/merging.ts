import { RequestSize } from '../../lib/http/request-size.ts';
import { writeAll } from '../../lib/http/writing.ts';
import { uniqueBy } from '../../model/collections.ts';
import type { LinkedKind } from '../../model/values.ts';
import * as gql from './generated.ts';
import type { Stash } from './stash.ts';

type Merge = (stash: Stash, id: string, into: string) => Promise<void>;

const idsOf = (items: { id: string }[] = []): string[] => items.map((item) => item.id);

/** Other plugins' hooks run for each entity of a bulk update, so many may not fit into one request. */
async function inParts<List extends string>(
  { graphql }: Stash,
  lists: Record<List, { id: string }[]>,
  send: (part: Record<List, string[]>) => Promise<unknown>,
): Promise<void> {
  const names = Object.keys(lists) as List[];
  const all = names.flatMap((name) => lists[name].map(({ id }) => ({ name, id })));
  const partOf = (items: typeof all): Record<List, string[]> =>
    Object.fromEntries(
      names.map((name) => [name, idsOf(items.filter((item) => item.name === name))]),
    ) as Record<List, string[]>;
  const size = new RequestSize({ first: 1, most: 1000 }, graphql.options.timeout);
  const parts = writeAll(size, all, (items) => send(partOf(items)));
  while (!(await parts.next()).done);
}

const mergeScene: Merge = async ({ graphql }, id, into) => {
  const answers = await graphql.requestEach(gql.SceneAttachmentsDocument, [{ id: into }, { id }]);
  const both = answers.flatMap(({ data, error }) => {
    if (error) throw error;
    return data.result ?? [];
  });
  const groups = uniqueBy(
    both.flatMap((scene) => scene.groups),
    ({ group }) => group.id,
  );
  const values = {
    id: into,
    gallery_ids: [...new Set(both.flatMap((scene) => idsOf(scene.galleries)))],
    groups: groups.map(({ group, scene_index }) => ({ group_id: group.id, scene_index })),
    play_duration: both.reduce((sum, scene) => sum + (scene.play_duration ?? 0), 0),
  };
  await graphql.request(gql.MergeScenesDocument, {
    input: { source: [id], destination: into, values, play_history: true, o_history: true },
  });
};

const mergeTag: Merge = async ({ graphql }, id, into) => {
  await graphql.request(gql.MergeTagsDocument, { input: { source: [id], destination: into } });
};

const mergePerformer: Merge = async (stash, id, into) => {
  const { graphql } = stash;
  const users = await graphql.request(gql.PerformerUsersDocument, { id });
  const { scenes, images, galleries } = users;
  await inParts(
    stash,
    { scenes: scenes.items, images: images.items, galleries: galleries.items },
    (part) => graphql.request(gql.AddPerformerDocument, { id: into, ...part }),
  );
  const { result: source } = await graphql.request(gql.PerformerUsageDocument, { id });
  const { result: target } = await graphql.request(gql.PerformerUsageDocument, { id: into });
  await graphql.request(gql.UpdatePerformerDocument, {
    input: {
      id: into,
      penis_length: target?.penis_length ?? source?.penis_length,
      circumcised: target?.circumcised ?? source?.circumcised,
      custom_fields: { full: { ...source?.custom_fields, ...target?.custom_fields } },
    },
  });
  await stash.destroy('performer', id);
};

const mergeStudio: Merge = async (stash, id, into) => {
  const users = await stash.graphql.request(gql.StudioUsersDocument, { id });
  const all = {
    scenes: users.scenes.items,
    images: users.images.items,
    galleries: users.galleries.items,
    groups: users.groups.items,
    studios: users.studio?.child_studios.filter((child) => child.id !== into) ?? [],
  };
  await inParts(stash, all, (part) =>
    stash.graphql.request(gql.SetStudioDocument, { id: into, ...part }),
  );
  await stash.destroy('studio', id);
};

/**
 * Merges an entity into another: moves all references to it, and the data that the field table does
 * not cover, and then deletes it.
 */
export const MERGE_INTO: Record<LinkedKind, Merge> = {
  scene: mergeScene,
  performer: mergePerformer,
  studio: mergeStudio,
  tag: mergeTag,
};
