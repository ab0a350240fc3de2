// The requests and replies of organising.
import { z } from 'zod';
import { OrganizeMode } from './settings.ts';

export const OrganizeOverrides = z.strictObject({
  template: z.string().optional().describe('In place of the setting. Rules still choose another'),
  mode: OrganizeMode.optional(),
  filter: z.string().optional().describe('In place of the setting `saved_filter`'),
});
export type OrganizeOverrides = z.infer<typeof OrganizeOverrides>;

export const PREVIEWED_SCENES = 25;

export const PreviewRequest = OrganizeOverrides.extend({
  page: z
    .int()
    .min(1)
    .max(1_000_000)
    .default(1)
    .describe(`Of ${String(PREVIEWED_SCENES)} scenes`),
});
export type PreviewRequest = z.infer<typeof PreviewRequest>;

/** What is to become of one video. Its paths are as Steward sees them. */
export const Placement = z.object({
  sceneId: z.string(),
  name: z.string(),
  from: z.string(),
  status: z
    .enum(['planned', 'in-place', 'skipped', 'failed', 'done'])
    .describe('`skipped` got no new name; `failed` got one, but cannot be moved there'),
  to: z.string().optional(),
  companions: z.array(z.string()).optional().describe('The endings of the files that follow it'),
  reason: z.string().optional(),
  offlineFolder: z.string().optional().describe('Of one that `failed`: the folder it waits for'),
});
export type Placement = z.infer<typeof Placement>;

export const OrganizePreview = z.object({
  scenes: z.number().describe('On all pages'),
  pageSize: z.number(),
  libraryFolders: z.array(z.string()),
  files: z.array(Placement),
});
export type OrganizePreview = z.infer<typeof OrganizePreview>;
