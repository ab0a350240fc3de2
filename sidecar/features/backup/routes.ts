import { z } from 'zod';
import { Attachment, Nothing, pageOf, Paging, routeWith, sliced } from '../../core/routes.ts';
import { Backup, BackupFolderStatus, Restoration } from '../../model/backup.ts';
import { restore } from './restore-safely.ts';
import type { BackupServices } from './services.ts';

const ByName = z.strictObject({ name: z.string() });

const route = routeWith<BackupServices>();

export const routes = {
  'GET /backups': route({
    summary: 'List the backups, newest first. To make one, start a `backup` run.',
    input: Paging,
    output: pageOf(Backup),
    handle: ({ backups }, paging) => sliced({ items: backups.backupFolder.list() }, paging),
  }),
  'GET /backup-folder': route({
    summary: 'Whether the folder for backups is offline, and the pictures that backups share.',
    input: Nothing,
    output: BackupFolderStatus,
    handle: ({ backups }) => backups.describeFolder(),
  }),
  'POST /backups': route({
    summary: 'Upload a backup. It is checked and kept, but not restored.',
    accepts: 'application/zip',
    input: Nothing,
    output: Backup,
    handle: ({ backups }, _, body) => backups.receive(body),
  }),
  'GET /backups/:name': route({
    summary: 'Download a backup, as one zip with all of its pictures.',
    produces: 'application/zip',
    input: ByName,
    output: Attachment,
    handle: ({ backups }, { name }) => backups.download(name),
  }),
  'DELETE /backups/:name': route({
    summary: 'Delete a backup.',
    input: ByName,
    output: Backup,
    handle: ({ backups }, { name }) => backups.remove(name),
  }),
  'POST /backups/:name/restore': route({
    summary: 'Back up the current data, and replace it with this backup. Stash is not changed.',
    input: ByName.extend({
      force: z
        .boolean()
        .default(false)
        .describe('Even if it seems to be for another Stash, or lacks pictures'),
    }),
    output: Restoration,
    handle: (steward, { name, force }) =>
      restore(steward, steward.backups.backupFolder.named(name).path, 'api', force),
  }),
};
