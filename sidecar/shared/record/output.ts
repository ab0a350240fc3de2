// The types and helpers that writing NFO files and writing mp4 tags share.
import type { SettingsWith } from '../../config/settings.ts';
import type { Image } from '../../lib/http/download.ts';
import { toJpeg } from '../../lib/media/jpeg.ts';
import { StewardError } from '../../model/errors.ts';
import type { FileStep } from '../../model/step.ts';
import type { Picture } from '../../model/values.ts';
import type { Reporter } from '../../runs/run-type.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import type { Exports } from '../../store/exports.ts';
import type { Store } from '../../store/store.ts';
import { RecordPictures } from './pictures.ts';
import type { Requirement } from './record.ts';
import type { PublishSettings } from './settings.ts';

export type OutputSettings = SettingsWith<{ publish: typeof PublishSettings }>;

export interface OutputDependencies<Settings = OutputSettings> {
  settings: Settings;
  /** It is asked only for the pictures of a scene that came from it. */
  stash: ReadOnlyStash;
  pictures: RecordPictures;
  exports: Exports;
}

interface Library<Settings> {
  settings: Settings;
  stash: ReadOnlyStash;
  store: Store;
}

export function outputDependenciesOf<Settings>({
  settings,
  stash,
  store,
}: Library<Settings>): OutputDependencies<Settings> {
  return { settings, stash, pictures: new RecordPictures(stash), exports: store.exports };
}

export interface OutputContext<Settings = OutputSettings> extends OutputDependencies<Settings> {
  /** Reports a picture that had to be left out. */
  warn: (message: string) => void;
}

export const outputContextOf = <Settings>(
  library: Library<Settings>,
  { report }: Reporter,
): OutputContext<Settings> => ({
  ...outputDependenciesOf(library),
  warn: (message) => report({ severity: 'warning', message }),
});

/** What is to be done for one video. */
export interface OutputPlan<Step extends FileStep = FileStep> {
  steps: Step[];
  /** How many files are as they should be already. */
  unchanged: number;
  /** Files that differ, and are left as they are. */
  kept: { path: string; reason: string }[];
  /** The `publish.require` condition that the scene does not meet. */
  withheld?: Requirement;
}

/** The first real picture, as JPEG or PNG: those are the formats that every player shows. */
export async function portablePicture(
  { pictures, warn }: OutputContext,
  candidates: readonly Picture[],
): Promise<Image | undefined> {
  const image = await pictures.first(candidates);
  if (!image || ['image/jpeg', 'image/png'].includes(image.type)) return image ?? undefined;
  try {
    return { type: 'image/jpeg', bytes: await toJpeg(image.bytes) };
  } catch (error) {
    if (!(error instanceof StewardError)) throw error;
    const cause = error.code === 'no-ffmpeg' ? 'Install FFmpeg.' : 'FFmpeg cannot read it.';
    warn(`A picture (${image.type}) could not be turned into a JPEG, and was left out. ${cause}`);
    return undefined;
  }
}
