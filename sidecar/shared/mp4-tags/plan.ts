import { basename } from 'node:path';
import { tagStep } from '../../changes/steps/files/tag.ts';
import { isMp4Name, readMp4 } from '../../lib/media/mp4/file.ts';
import type { SceneDetails } from '../../model/scene.ts';
import type { TagStep } from '../../model/step.ts';
import { isLinkBack } from '../record/link-back.ts';
import { portablePicture, type OutputContext, type OutputPlan } from '../record/output.ts';
import { toRecord } from '../record/record.ts';
import { changesFor } from './tags.ts';

/** The video must be there, at this path as Steward sees it. Other formats give an empty plan. */
export async function planTags(
  context: OutputContext,
  scene: SceneDetails,
  video: string,
): Promise<OutputPlan<TagStep>> {
  const record = toRecord(scene, context.settings.publish);
  const nothing = { steps: [], unchanged: 0, kept: [] };
  if (!isMp4Name(video)) return nothing;
  if (record.withheld) return { ...nothing, withheld: record.withheld };

  const mp4 = await readMp4(video);
  const url = scene.urls.find((each) => !isLinkBack(each));
  const cover = await portablePicture(context, record.posters);
  // Without a scene title the record has the file's name, which must not replace a title in the
  // file.
  const title = scene.title ? record.title : undefined;
  const changes = changesFor(mp4, { ...record, title }, { url, cover });
  return changes.size > 0
    ? { ...nothing, steps: [tagStep(basename(video), video, mp4.items, changes)] }
    : { ...nothing, unchanged: 1 };
}
