// For a file that Steward exported, the exported text is the earlier value, so only later edits are
// proposed.
import { union } from '../../model/compare.ts';
import { sameInstant } from '../../model/dates.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import { withoutEmptyFields } from '../../servers/stash/scraped.ts';
import { parseNfo, type Nfo } from '../../shared/nfo-files/parser.ts';
import type { NfoSettings } from '../../shared/nfo-files/settings.ts';
import type { Exports } from '../../store/exports.ts';

/** The file as it was exported. Undefined if it was not exported from this scene. */
export function originalOf(
  exports: Exports,
  scene: Entity,
  { stamp }: Nfo,
  settings: NfoSettings,
): Nfo | undefined {
  const exported = stamp ? exports.nfo(stamp) : undefined;
  if (!exported) return undefined;
  const isItsOwn = exported.scene
    ? exported.scene.id === scene.id && sameInstant(exported.scene.createdAt, scene.createdAt)
    : // It was written before the scene existed. If the scene is linked, it has got the same match.
      linksOf(scene.fields).length > 0;
  return isItsOwn ? parseNfo(Buffer.from(exported.text), settings) : undefined;
}

/**
 * Kodi and Jellyfin keep only one set when they save the file, so a missing set does not count as
 * removed.
 */
export function withSetsOf(original: Nfo, nfo: Nfo): Nfo {
  const groups = union(fieldOf('scene', 'groups'), original.fields.groups, nfo.fields.groups);
  return { ...nfo, fields: withoutEmptyFields({ ...nfo.fields, groups }) };
}
