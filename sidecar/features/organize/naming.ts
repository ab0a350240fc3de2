// Which name a video of the library should have, and below which folder.
import { dirname, join } from 'node:path';
import { PathTemplate, type WantedName } from '../../lib/names/path-template.ts';
import { pathBelow } from '../../lib/system/library-paths.ts';
import { fitsAny } from '../../lib/text/wildcards.ts';
import { foldText } from '../../model/compare.ts';
import { fileNameOf } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import type { FileDetails, StashScene } from '../../model/scene.ts';
import type { Memory } from '../../store/memory.ts';
import type { OrganizeRule, OrganizeSettings } from './settings.ts';

/** A video, with its path and its library folder as Steward sees them. */
export interface LibraryVideo {
  scene: StashScene;
  file: FileDetails;
  from: string;
  root: string;
}

export class VideoNamer {
  private readonly templates = new Map<string, PathTemplate>();

  /**
   * `firstNames` keeps each video's original name. Without it, a template that uses the file's name
   * would make it longer on each run.
   */
  constructor(
    private readonly settings: OrganizeSettings,
    private readonly firstNames: Memory,
  ) {
    for (const { template } of [settings, ...settings.rules])
      if (template) this.templates.set(template, new PathTemplate(template));
    if (this.templates.size > 0) return;
    throw new InputError(
      'There is no template yet. Give one, such as --template "{studio}/{date} {title}.{ext}", or save one under Steward > Files.',
    );
  }

  /** The name that a video should have, or a sentence that says why it has none. */
  nameOf(video: LibraryVideo): { root: string; wanted: WantedName } | string {
    const { settings } = this;
    const rule = settings.rules.find((each) => fits(each, video));
    const template = this.templates.get((rule ?? settings).template);
    if (!template) return rule ? 'A rule leaves it where it is.' : 'No rule fits it.';
    const path = join(dirname(video.from), this.firstNameOf(video.scene.id, video.from));
    const wanted = template.nameOf(video.scene, { ...video.file, path }, settings.required);
    if (typeof wanted === 'string') return wanted;
    return { root: rule?.destination || settings.destination || video.root, wanted };
  }

  /** Remembers the original name. Call it before the move, so that a crash cannot lose it. */
  noteMove(sceneId: string, from: string, to: string): void {
    if (this.usesFirstNames())
      this.firstNames.set({ [keyOf(sceneId, to)]: this.firstNameOf(sceneId, from) });
  }

  private firstNameOf(sceneId: string, path: string): string {
    const known = this.usesFirstNames() && this.firstNames.get(keyOf(sceneId, path));
    return typeof known === 'string' ? known : fileNameOf(path);
  }

  private usesFirstNames(): boolean {
    return [...this.templates.keys()].some((text) => text.includes('source_file_'));
  }
}

const keyOf = (sceneId: string, path: string): string => `${sceneId}/${fileNameOf(path)}`;

function fits(
  { studio, tag, folder }: OrganizeRule,
  { scene, file, from, root }: LibraryVideo,
): boolean {
  const spellings = [file.path, from, pathBelow(root, from) ?? from];
  return (
    (!studio || scene.studios.some((name) => foldText(name) === foldText(studio))) &&
    (!tag || scene.tags.some((name) => fitsAny([tag], name))) &&
    (!folder || spellings.some((path) => pathBelow(folder, path) !== undefined))
  );
}
