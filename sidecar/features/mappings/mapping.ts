// A mapping file's entries, and what is wrong with them.
import type { DateOrder } from '../../lib/text/dates.ts';
import type { TextFile } from '../../lib/text/text-file.ts';
import type { YamlNode, YamlPair } from '../../lib/text/yaml-tree.ts';
import { readYaml, YamlError, type YamlDocument } from '../../lib/text/yaml.ts';
import { uniqueBy } from '../../model/collections.ts';
import type { Problem } from '../../model/run.ts';
import type { Fields } from '../../model/values.ts';
import { EntryReader, foldKey, type Mention } from './entry.ts';
import { EntryKeys } from './format.ts';

export interface MappingEntry {
  /** The video's path as written, or `OWN_VIDEO`. */
  key: string;
  line: number;
  fields: Fields;
  /** It has an error, so none of it is used: what is left might not be what its author meant. */
  faulty: boolean;
}

export interface MappingContents {
  path: string;
  entries: MappingEntry[];
  problems: Problem[];
}

/** A mapping file's contents, with what is needed to edit it. */
export interface Mapping extends MappingContents {
  file: TextFile;
  document: YamlDocument;
  entries: (MappingEntry & { performers: Mention[] })[];
}

/** The key of a file that is one entry, for the video that it is named after. */
export const OWN_VIDEO = '';

/** Throws an `InputError` for a file that cannot be read at all. */
export function readMapping(file: TextFile, dateOrder?: DateOrder): Mapping {
  return mappingOf(file, readYaml(file.text, file.path), dateOrder);
}

export function mappingOf(file: TextFile, document: YamlDocument, dateOrder?: DateOrder): Mapping {
  const { root, lineAt } = document;
  const subject = file.path;
  if (root?.type === 'scalar') {
    const cause = "expected a video's path and a colon, with its fields on the lines below.";
    throw new YamlError(subject, lineAt(root.start), cause);
  }
  const problems: Problem[] = [];
  if (file.warning) problems.push({ severity: 'warning', subject, message: file.warning });
  const entries = (root ? partsOf(root) : []).map(({ key, start, node }) => {
    const { fields, performers, remarks } = new EntryReader(node, file.text, dateOrder);
    for (const { offset, ...remark } of remarks)
      problems.push({ ...remark, subject, line: lineAt(offset) });
    const faulty = remarks.some((remark) => remark.severity === 'error');
    return { key, line: lineAt(start), fields, performers, faulty };
  });
  // An error under a YAML anchor is found again for each alias, so duplicates are dropped.
  const distinct = uniqueBy(problems, ({ line, message }) => `${line ?? 0} ${message}`);
  return { path: file.path, file, document, entries, problems: distinct };
}

function partsOf(root: YamlNode): { key: string; start: number; node: YamlNode }[] {
  if (root.type !== 'map' || isOneEntry(root.pairs))
    return [{ key: OWN_VIDEO, start: root.start, node: root }];
  return root.pairs
    .filter((pair) => !holdsAnchors(pair))
    .map(({ name, key, value }) => ({ key: name || '""', start: key.start, node: value }));
}

const looksLikePath = ({ name }: YamlPair): boolean => /[/\\]|.\.\w+$/.test(name);

export const isOneEntry = (pairs: YamlPair[]): boolean =>
  !pairs.some(looksLikePath) &&
  pairs.some(({ name }) => Object.hasOwn(EntryKeys.shape, foldKey(name)));

/** Such as `defaults: &defaults`, which is there for entries to refer to. */
const holdsAnchors = (pair: YamlPair): boolean =>
  !looksLikePath(pair) && (/^(x-|[._])/.test(pair.name) || isReferredTo(pair.value));

export function isReferredTo(node: YamlNode): boolean {
  if (node.shared) return true;
  if (node.type === 'scalar') return false;
  return (node.type === 'list' ? node.items : node.pairs.map((pair) => pair.value)).some(
    isReferredTo,
  );
}
