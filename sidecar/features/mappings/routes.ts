// Importing, and completing a file's performers, are the runs `mapping` and `mapping-performers`.
import { z } from 'zod';
import { Nothing, OptionalPaging, routeWith, sliced, Total } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { DATE_ORDERS } from '../../lib/text/dates.ts';
import { now } from '../../model/dates.ts';
import { Exported, ExportOptions } from './export.ts';
import { Generated, GenerateOptions } from './generate.ts';
import { OpenedFile, ListedPath, PathListing } from './mapping-files.ts';
import { Mappings } from './mappings.ts';
import { MappingPreview } from './preview.ts';
import type { Settings } from './settings.ts';

const ByPath = z.strictObject({ path: z.string().min(1) });

const mappings = (steward: Services<Settings>): Mappings => new Mappings(steward, 'api');

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /mappings': route({
    summary:
      'List the mapping files, exports and folders in a folder, or the places to start from.',
    input: OptionalPaging.extend({ folder: z.string().optional() }),
    output: PathListing.extend(Total),
    handle: async (steward, { folder, ...paging }) =>
      sliced(await mappings(steward).files.list(folder), paging),
  }),
  'GET /mappings/file': route({
    summary: 'Read a mapping file.',
    input: ByPath,
    output: OpenedFile,
    handle: (steward, { path }) => mappings(steward).files.open(path),
  }),
  'PUT /mappings/file': route({
    summary: 'Save a mapping file, in its own encoding and with its own line endings.',
    input: z.strictObject(OpenedFile.shape),
    output: OpenedFile,
    handle: (steward, file) => mappings(steward).files.save(file),
  }),
  'POST /mappings/uploads': route({
    summary: 'Keep a mapping file, or an export of Stash, in the data folder.',
    input: z.strictObject({ name: z.string(), base64: z.string() }),
    output: ListedPath,
    handle: (steward, { name, base64 }) =>
      mappings(steward).files.upload(name, Buffer.from(base64, 'base64')),
  }),
  'DELETE /mappings/uploads': route({
    summary: 'Remove an upload.',
    input: ByPath,
    output: Nothing,
    async handle(steward, { path }) {
      await mappings(steward).files.removeUpload(path);
      return {};
    },
  }),
  'POST /mappings/preview': route({
    summary: "Show a file's entries, their scenes and its problems. Nothing is proposed.",
    input: ByPath.extend({
      text: z.string().optional().describe('In place of what the file holds'),
      dateOrder: z.enum(DATE_ORDERS).optional(),
    }),
    output: MappingPreview,
    handle: (steward, { path, text, dateOrder }) =>
      mappings(steward).preview(path, text, dateOrder),
  }),
  'POST /mappings/generate': route({
    summary: 'Add an entry to a mapping file for each video of a folder or an export.',
    input: GenerateOptions,
    output: Generated,
    handle: (steward, options) => mappings(steward).generate(options),
  }),
  'POST /mappings/export': route({
    summary: 'Write the library, or a part of it, as a mapping file; by default among the uploads.',
    input: ExportOptions,
    output: Exported,
    async handle(steward, options) {
      const service = mappings(steward);
      // Each export gets a new name, so that it does not replace an earlier one that may have been
      // imported.
      const name = `export-${now().slice(0, 19).replace(/[T:]/g, '-')}.yaml`;
      const output = options.output ?? (await service.files.uploadPath(name));
      return service.export({ ...options, output });
    },
  }),
};
