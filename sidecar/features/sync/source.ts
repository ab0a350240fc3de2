import type { Source } from '../../core/source.ts';
import { outageOf, RemoteError } from '../../lib/http/errors.ts';
import { SyncOptions } from './options.ts';
import type { Settings } from './settings.ts';
import { EndpointSync } from './sync.ts';
import { readLinked } from './targets.ts';

/** Proposes the changes that each Stash-Box has made to the entries that are linked to it. */
export const source: Source<Settings, SyncOptions> = {
  name: 'upstream',
  options: SyncOptions,
  followsPolicies: true,
  needsEndpointSync: true,
  proposesPictures: ({ sync }) => sync.pictures,

  async gather(context, options) {
    const boxes = await context.endpoints('sync');
    if (boxes.length === 0)
      context.report({ severity: 'warning', message: 'Sync is switched off for every Stash-Box.' });
    context.progress({ label: 'Reading the library', done: 0 });
    await context.recheck({
      source: 'upstream',
      open: true,
      kind: options.kind,
      entityIds: options.ids,
    });
    const linked = await readLinked(context, options);
    for (const box of boxes) {
      try {
        await new EndpointSync(context, box, linked, options).run();
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        // Its message names the server.
        context.report({ severity: 'error', message: error.message, outage: outageOf(error) });
      }
    }
  },
};
