// Finding, writing and merging each kind.
import { uniqueBy } from '../../model/collections.ts';
import { picturePath } from '../../model/entity.ts';
import type { Kind } from '../../model/values.ts';
import { combine, type Resolvers } from '../executor.ts';
import { select, type Filter, type Search } from './filters.ts';
import { runHooks, type Hooks } from './hooks.ts';
import { TABLES, type Library, type Reference, type Row, type TableName } from './library.ts';
import { write, writeEach, type Input } from './writing.ts';

export interface Context {
  /** The address that the request came to. */
  origin: string;
}

interface FindArguments {
  [filter: `${string}_filter`]: Filter | null | undefined;
  ids?: string[] | null;
  filter?: Search | null;
}

type DestroyInput = { id: string } | { ids: string[] };

interface MergeInput {
  source: string[];
  destination: string;
  values?: Input | null;
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const entityResolvers = (library: Library, hooks: Hooks): Resolvers<Context> =>
  combine(...TABLES.map((kind) => kindResolvers(library, hooks, kind)), relations(library), {
    Mutation: {
      sceneMerge: (_, { input }: { input: MergeInput }) => mergeScenes(library, input),
      tagsMerge: (_, { input }: { input: MergeInput }) => mergeTags(library, input),
    },
  });

function kindResolvers(library: Library, hooks: Hooks, kind: TableName): Resolvers<Context> {
  const [type, plural] = [capitalised(kind), kind === 'gallery' ? 'galleries' : `${kind}s`];
  const findMany = (_: never, args: FindArguments): object => {
    const rows = args.ids?.map((id) => library.get(kind, id)) ?? [];
    if (rows.length > 0) return { count: rows.length, [plural]: rows };
    const found = select(library, kind, args[`${kind}_filter`] ?? {}, args.filter ?? {});
    return { count: found.count, [plural]: found.rows };
  };
  /** The answer shows what the hooks have made of the row. */
  const hooked = async (event: string, { id }: Row): Promise<Row | undefined> => {
    await runHooks(hooks, `${type}.${event}.Post`, id);
    return library.find(kind, id);
  };
  const updateEach = async (_: never, { input }: { input: Input }): Promise<unknown[]> => {
    const rows = [];
    for (const row of await writeEach(library, kind, input)) rows.push(await hooked('Update', row));
    return rows;
  };
  const destroy = async (_: never, { input }: { input: DestroyInput }): Promise<true> => {
    for (const id of 'ids' in input ? input.ids : [input.id]) {
      library.remove(kind, id);
      await runHooks(hooks, `${type}.Destroy.Post`, id);
    }
    return true;
  };
  return {
    Query: {
      [`find${type}`]: (_, { id }: { id: string }) => library.find(kind, id),
      [`find${capitalised(plural)}`]: findMany,
    },
    Mutation: {
      [`${kind}Create`]: async (_, { input }: { input: Input }) =>
        hooked('Create', await write(library, kind, input)),
      [`${kind}Update`]: async (_, { input }: { input: Input & { id: string } }) =>
        hooked('Update', await write(library, kind, input, input.id)),
      [`bulk${type}Update`]: updateEach,
      [`${kind}Destroy`]: destroy,
    },
  };
}

function relations(library: Library): Resolvers<Context> {
  const many = (kind: TableName, ids: string[]): Row[] =>
    ids.toSorted((a, b) => Number(a) - Number(b)).map((id) => library.get(kind, id));
  const count = (kind: TableName, column: Reference) => (row: Row) =>
    library.users(kind, column, row.id).length;
  const picture =
    (kind: Kind) =>
    (row: Row, _: never, { origin }: Context): string => {
      const time = String(Date.parse(row.updated_at) / 1000);
      return `${origin}${picturePath(kind, row.id)}?t=${time}${row.picture ? '' : '&default=true'}`;
    };
  const studio = (row: Row): unknown => library.find('studio', row.studio_id);
  const performers = (row: Row): Row[] => many('performer', row.performer_ids);
  const tags = (row: Row): Row[] =>
    many('tag', row.tag_ids).sort((a, b) => a.name.localeCompare(b.name));
  const galleries = (row: Row): Row[] => many('gallery', row.gallery_ids);
  const aliases = (row: Row): string[] => row.alias_list;
  const none = (): number => 0;
  const usedAs = (column: Reference): Resolvers<Context>[string] => ({
    scene_count: count('scene', column),
    gallery_count: count('gallery', column),
    group_count: count('group', column),
    image_count: count('image', column),
  });
  return {
    Scene: { studio, performers, tags, galleries },
    Image: { studio, performers, tags, galleries },
    SceneGroup: { group: (member: Row['groups'][number]) => library.get('group', member.group_id) },
    Gallery: {
      studio,
      performers,
      tags,
      scenes: (row: Row) => library.users('scene', 'gallery_ids', row.id),
    },
    Performer: { ...usedAs('performer_ids'), tags, image_path: picture('performer') },
    Studio: {
      ...usedAs('studio_id'),
      aliases,
      tags,
      image_path: picture('studio'),
      parent_studio: (row: Row) => library.find('studio', row.parent_id),
      child_studios: (row: Row) => library.users('studio', 'parent_id', row.id),
    },
    Tag: {
      ...usedAs('tag_ids'),
      aliases,
      image_path: picture('tag'),
      scene_marker_count: none,
      performer_count: count('performer', 'tag_ids'),
      studio_count: count('studio', 'tag_ids'),
      parents: (row: Row) => many('tag', row.parent_ids),
      children: (row: Row) => library.users('tag', 'parent_ids', row.id),
      parent_count: (row: Row) => row.parent_ids.length,
      child_count: count('tag', 'parent_ids'),
    },
    Group: {
      studio,
      tags,
      front_image_path: picture('group'),
      scene_count: count('scene', 'groups'),
      sub_group_count: none,
      containing_groups: () => [],
      sub_groups: () => [],
    },
  };
}

function sourcesOf(library: Library, kind: TableName, { source, destination }: MergeInput): Row[] {
  if (source.includes(destination)) throw new Error('cannot merge where source == destination');
  return source.map((id) => library.get(kind, id));
}

/** Only the files move by themselves; every field is the caller's to state. */
async function mergeScenes(library: Library, input: MergeInput): Promise<Row> {
  const sources = sourcesOf(library, 'scene', input);
  const scene = await write(library, 'scene', input.values ?? {}, input.destination);
  scene.files = [scene, ...sources].flatMap((each) => each.files);
  for (const { id } of sources) library.remove('scene', id);
  return scene;
}

function mergeTags(library: Library, input: MergeInput): Row {
  const tag = library.get('tag', input.destination);
  for (const source of sourcesOf(library, 'tag', input)) {
    tag.alias_list = [...tag.alias_list, source.name, ...source.alias_list].sort();
    tag.stash_ids = uniqueBy(
      [...tag.stash_ids, ...source.stash_ids],
      (link) => `${link.endpoint} ${link.stash_id}`,
    );
    library.remove('tag', source.id, tag.id);
  }
  return tag;
}
