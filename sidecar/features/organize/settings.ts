import { z } from 'zod';
import { about, flag, PATH, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { pathTemplate } from '../../config/templates.ts';

export const OrganizeMode = z.enum(['move', 'link', 'copy']);
export type OrganizeMode = z.infer<typeof OrganizeMode>;

// prettier-ignore
const REQUIRABLE = [
  'title', 'date', 'studio', 'parent_studio', 'performers', 'all_performers', 'code', 'director',
  'details', 'tags', 'group', 'rating', 'stash_id',
] as const;

const destination = z
  .string()
  .optional()
  .meta({
    ...about('Destination', "A folder of the library, in place of the file's own library folder."),
    ...PATH,
  });

const Rule = z
  .strictObject({
    studio: z.string().optional().meta(about('Studio', "The scene's own, or one of its parents.")),
    tag: z.string().optional().meta(about('Tag', '`*` stands for any text.')),
    folder: z
      .string()
      .optional()
      .meta(about('Folder', 'Where the file is: a whole path, or one below its library folder.')),
    template: pathTemplate()
      .default('')
      .meta(about('Template', 'An empty one leaves such files where they are.')),
    destination,
  })
  .refine(({ studio, tag, folder }) => studio || tag || folder, 'expected a studio, tag or folder');
export type OrganizeRule = z.infer<typeof Rule>;

export const OrganizeSettings = section('Organising', {
  template: pathTemplate()
    .default('')
    .meta(about('Template', 'Below the library folder, such as `{studio}/{date} {title}.{ext}`.')),
  rules: z
    .array(Rule)
    .default([])
    .meta(about('Rules', 'The first rule that fits a file chooses its template.')),
  destination,
  mode: OrganizeMode.default('move').meta(
    about('Mode', '`link` (a hard link) and `copy` leave the original where it is.'),
  ),
  required: z
    .array(z.enum(REQUIRABLE))
    .default([])
    .meta(about('Required fields', 'A scene that lacks one of these is skipped.')),
  saved_filter: z
    .string()
    .default('')
    .meta(
      about(
        'Saved filter',
        'The name of a saved scene filter in Stash. Only its scenes are organised.',
      ),
    ),
  remove_empty_folders: flag(
    false,
    'Remove emptied folders',
    'Remove a folder when a move leaves it empty.',
  ),
});
export type OrganizeSettings = z.infer<typeof OrganizeSettings>;

export const settings = { organize: OrganizeSettings };
export type Settings = SettingsWith<typeof settings>;
