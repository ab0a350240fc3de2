import type { SceneDetails } from '../../model/scene.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { withGalleryPictures } from '../../servers/stash/scene-details.ts';
import { toRecord, type PublishedRecord } from './record.ts';
import type { PublishSettings } from './settings.ts';

/** The record of a scene in Stash, with its galleries' pictures where the settings ask for them. */
export async function readRecord(
  stash: ReadOnlyStash,
  scene: SceneDetails,
  settings: PublishSettings,
): Promise<PublishedRecord> {
  const { galleries, limit } = settings.artwork;
  return toRecord(galleries ? await withGalleryPictures(stash, scene, limit) : scene, settings);
}
