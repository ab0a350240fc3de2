// What Stash refuses to store.
import {
  idsIn,
  REFERENCE_COLUMNS,
  REFERENCES,
  type Library,
  type Row,
  type TableName,
} from './library.ts';
import { like } from './like.ts';

/** A rule looks at the row as it would be stored, and only where the input touches it. */
type Rule = (library: Library, row: Row, touches: (...columns: string[]) => boolean) => void;

export function check(library: Library, kind: TableName, row: Row, touched: string[]): void {
  const touches = (...columns: string[]): boolean => columns.some((each) => touched.includes(each));
  if (touches('name') && !row.name) throw new Error(`${kind} name must not be blank`);
  for (const rule of RULES[kind]) rule(library, row, touches);
  for (const column of REFERENCE_COLUMNS.filter((each) => touches(each))) {
    if (idsIn(row, column).some((id) => !library.find(REFERENCES[column], id))) {
      throw new Error(`inserting into ${column}: FOREIGN KEY constraint failed`);
    }
  }
}

const oneLinkForEachEndpoint: Rule = (_, { stash_ids: links }) => {
  if (new Set(links.map((link) => link.endpoint)).size < links.length) {
    throw new Error('UNIQUE constraint failed: scene_stash_ids.scene_id, scene_stash_ids.endpoint');
  }
};

const titleOrFile: Rule = (_, row, touches) => {
  if (!row.title && row.files.length === 0 && (!row.id || touches('title'))) {
    throw new Error('title must be set if scene has no files');
  }
};

const titleAtFirst: Rule = (_, row) => {
  if (!row.id && !row.title) throw new Error('title must not be empty');
};

const noDuplicateName: Rule = (library, row, touches) => {
  if (!touches('name', 'disambiguation')) return;
  const [sameName, sameDisambiguation] = [like(row.name), like(row.disambiguation)];
  const isDuplicate = (other: Row): boolean =>
    other.id !== row.id && sameName(other.name) && sameDisambiguation(other.disambiguation);
  if (!library.all('performer').some(isDuplicate)) return;
  const suffix = row.disambiguation && ` and disambiguation '${row.disambiguation}'`;
  throw new Error(`performer with name '${row.name}'${suffix} already exists`);
};

const noRepeatedAlias: Rule = (_, row, touches) => {
  if (!touches('name', 'alias_list')) return;
  const seen = new Set([row.name.toLowerCase()]);
  for (const alias of row.alias_list) {
    if (seen.has(alias.toLowerCase())) {
      throw new Error(`performer contains duplicate alias '${alias}'`);
    }
    seen.add(alias.toLowerCase());
  }
};

const bornBeforeDeath: Rule = (_, { birthdate: born, death_date: died }) => {
  if (typeof born === 'string' && typeof died === 'string' && new Date(died) < new Date(born)) {
    throw new Error(`death date ${died} should be after birthdate ${born}`);
  }
};

const namesAreFree =
  (kind: 'studio' | 'tag'): Rule =>
  (library, row, touches) => {
    const aliases = touches('alias_list') ? row.alias_list : [];
    if (kind === 'studio' && aliases.includes('')) {
      throw new Error('studio alias must not be an empty string');
    }
    const others = library.all(kind).filter((other) => other.id !== row.id);
    for (const name of [...(touches('name') ? [row.name] : []), ...aliases]) {
      const fits = like(name);
      if (others.some((other) => fits(other.name))) {
        throw new Error(`${kind} with name '${name}' already exists`);
      }
      const holder = others.find((other) => other.alias_list.some(fits));
      if (holder) throw new Error(`name '${name}' is used as alias for '${holder.name}'`);
    }
  };

const notOwnAncestor: Rule = (library, row) => {
  for (let id = row.parent_id; id !== null; id = library.get('studio', id).parent_id) {
    if (id === row.id) throw new Error('studio cannot be an ancestor of itself');
  }
};

const notOwnAncestorTag: Rule = (library, row) => {
  const ancestors = new Set(row.parent_ids);
  for (const id of ancestors) {
    if (id === row.id)
      throw new Error('cannot apply tag as a parent as it is already a descendant');
    for (const next of library.get('tag', id).parent_ids) ancestors.add(next);
  }
};

const RULES: Record<TableName, Rule[]> = {
  scene: [titleOrFile, oneLinkForEachEndpoint],
  performer: [noDuplicateName, noRepeatedAlias, bornBeforeDeath],
  studio: [namesAreFree('studio'), notOwnAncestor],
  tag: [namesAreFree('tag'), notOwnAncestorTag],
  group: [],
  gallery: [titleAtFirst],
  image: [],
};
