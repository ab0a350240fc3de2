import type { Background } from '../../core/background.ts';
import type { PlexServices } from './services.ts';

export const background: Background<PlexServices>[] = [
  {
    name: 'Plex',
    needsStash: true,
    dependsOn: ({ settings: { plex, publish } }) => [plex, publish],
    run: ({ plex }, signal) => plex.follow(signal),
  },
];
