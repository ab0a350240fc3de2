import { nameValue } from '../../lib/names/name-fields.ts';
import { Template } from '../../lib/names/template.ts';
import { fitsAny } from '../../lib/text/wildcards.ts';
import { fileNameOf, withoutExtension } from '../../model/entity.ts';
import type { SceneDetails } from '../../model/scene.ts';
import { TITLE_FIELDS, type PublishSettings } from './settings.ts';

export const fileTitleOf = (scene: SceneDetails): string =>
  withoutExtension(fileNameOf(scene.files[0]?.path ?? ''));

/** What to call a scene in a list. */
export const nameOf = (scene: SceneDetails): string =>
  scene.title || fileTitleOf(scene) || `Scene ${scene.id}`;

/** A scene without a title takes its file's name, which the template would only repeat. */
export function titleOf(scene: SceneDetails, settings: PublishSettings): string {
  if (!scene.title) return fileTitleOf(scene);
  const template = new Template(settings.title, TITLE_FIELDS);
  const performers = scene.performers.filter(
    ({ tags }) => !tags.some((tag) => fitsAny(settings.ignored_tags, tag)),
  );
  const performer = performers[0]?.name;
  const isNamedTwice = settings.strip_performer && template.fields.includes('performer');
  const title = performer && isNamedTwice ? withoutLeading(performer, scene.title) : scene.title;
  const own: Partial<Record<string, string>> = { performer, filename: fileTitleOf(scene) };
  const [file = { path: '' }] = scene.files;
  const text = template.render(
    (field) => own[field] ?? nameValue(field, { ...scene, title, performers }, file),
  );
  return text.trim() || scene.title;
}

/**
 * Removes a name from the start of a title, but only a whole one: not from "Ada's Kite" or "Adam".
 */
function withoutLeading(name: string, title: string): string {
  const rest = title.slice(name.length);
  const [gap] = /^([\s:,–—]+(-\s+)?|$)/.exec(rest) ?? [];
  return title.startsWith(name) && gap !== undefined ? rest.slice(gap.length) : title;
}
