import { Option, type Command } from 'commander';
import type { Services } from '../../core/services.ts';
import { InputError } from '../../model/errors.ts';
import { findField, KINDS } from '../../model/fields.ts';
import type { Filter } from '../../model/proposal.ts';

export type FilterOptions = Pick<Filter, 'source' | 'kind' | 'field' | 'status' | 'text'> & {
  entity?: string;
  endpoint?: string;
};

/** The options by which `review`, `apply --safe` and `dismiss --all` select alike. */
export const withFilter = (command: Command): Command =>
  command
    .optionsGroup('Filter:')
    .option('--source <name>', 'such as upstream (the sync), identify, mapping, scrapers or nfo')
    .addOption(new Option('--kind <kind>', 'the kind of entry').choices(KINDS))
    .option('--entity <id>', "Stash's id of one entry")
    .option('--endpoint <name>', 'a Stash-Box, by name or address')
    .option('--field <name>', 'changes to one field, such as title or tags')
    .addOption(
      new Option('--status <status>', 'one sort of change').choices(['update', 'fill', 'conflict']),
    )
    .option('--text <text>', 'part of a name or of a value')
    .optionsGroup('Options:');

/** A misspelt filter is refused: it would look like nothing to review. */
export async function filterOf(steward: Services, options: FilterOptions): Promise<Filter> {
  const { source, kind, entity, endpoint, field, status, text } = options;
  const sources = steward.sources.map(({ name }) => name);
  if (source !== undefined && !sources.includes(source)) {
    throw new InputError(
      `There is no source called "${source}". There are: ${sources.join(', ')}.`,
    );
  }
  if (field !== undefined && !KINDS.some((each) => findField(each, field))) {
    throw new InputError(
      `There is no field called "${field}". "steward review" shows each change's field.`,
    );
  }
  const place =
    endpoint === undefined ? undefined : (await steward.endpoints.named(endpoint)).endpoint;
  return { source, kind, entityId: entity, place, field, status, text };
}

export const isNarrowed = (filter: Filter): boolean =>
  Object.values<unknown>(filter).some((value) => value !== undefined);
