import type { Services } from '../../core/services.ts';
import { Plex } from './plex.ts';
import type { Settings } from './settings.ts';

export const createServices = (steward: Services<Settings>): { plex: Plex } => ({
  plex: new Plex(steward),
});

export type PlexServices = Services<Settings> & ReturnType<typeof createServices>;
