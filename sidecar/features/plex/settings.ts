import { z } from 'zod';
import { about, Address, flag, SECRET, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { PublishSettings } from '../../shared/record/settings.ts';

export const PlexSettings = section('Plex', {
  enabled: flag(false, 'Serve the provider', 'Plex then reads its metadata from Steward.'),
  steward_url: Address.optional().meta({
    ...about('Address for Plex', 'How Plex reaches Steward, such as `http://192.168.1.20:9797`.'),
    // The token is never sent there, so changing this need not ask for it again.
    'x-destination': false,
  }),
  paths: z
    .array(
      z.strictObject({
        plex: z.string().min(1).meta(about('In Plex', 'The folder as Plex sees it.')),
        stash: z.string().min(1).meta(about('In Stash', 'The same folder as Stash sees it.')),
      }),
    )
    .default([])
    .meta(about('Paths', 'Only needed where the end of a path fits several scenes.')),
  url: Address.optional().meta(
    about("Plex's address", 'With a token, Steward tells Plex what has changed in Stash.'),
  ),
  token: z
    .string()
    .regex(/^[!-~]*$/, 'expected a token, which has no spaces or line breaks')
    .default('')
    .meta({ ...about("Plex's token", "The `X-Plex-Token` of the server's owner."), ...SECRET }),
  send_collections: flag(
    true,
    'Send collections',
    'Collections that you add or remove in Plex are left as you set them.',
  ),
  send_posters: flag(true, 'Send posters', 'A poster that you chose in Plex is kept.'),
  link_back: flag(false, 'Link back', "Propose each scene's item in Plex as one of its URLs."),
  import_ratings: flag(false, 'Import ratings', 'Propose a rating that you changed in Plex.'),
  apply: flag(
    false,
    'Apply without review',
    'Apply the URLs and ratings from Plex at once, if they are safe changes.',
  ),
});
export type PlexSettings = z.infer<typeof PlexSettings>;

export const settings = { publish: PublishSettings, plex: PlexSettings };
export type Settings = SettingsWith<typeof settings>;
