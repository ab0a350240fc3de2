// Connects matching to the library: turns a scene into evidence, and a match into a statement.
import type { SourceContext } from '../../core/source.ts';
import { pathBelow } from '../../lib/system/library-paths.ts';
import { sameEndpoint } from '../../model/compare.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { StewardError } from '../../model/errors.ts';
import { originOf, type Match, type Statement } from '../../model/statement.ts';
import type { Fields } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import type { Evidence } from './evidence.ts';
import { lengthOf } from './hashes.ts';
import { IDENTIFY_CONTEST } from './match-reasons.ts';
import type { Scored } from './score.ts';
import type { IdentifySettings } from './settings.ts';

/** The source of every match from a Stash-Box, whichever feature asked for it. */
export const IDENTIFY_SOURCE = 'identify';

/** Having no Stash-Box is only a warning, because NFO files and scrapers can still be used. */
export async function endpointsOf(context: SourceContext): Promise<StashBox[]> {
  try {
    return await context.endpoints('identify');
  } catch (error) {
    if (!(error instanceof StewardError && error.code === 'no-endpoint')) throw error;
    context.report({ severity: 'warning', message: error.message });
    return [];
  }
}

export const isLinkedOn = (scene: Entity, endpoint: string): boolean =>
  linksOf(scene.fields).some((link) => sameEndpoint(link.endpoint, endpoint));

export function evidenceOf(
  context: SourceContext,
  libraries: readonly string[],
  scene: Entity,
  nfo?: Fields,
): Evidence {
  const path = scene.files[0]?.path ?? '';
  // A library folder's own name says nothing of one video.
  const [inLibrary = path] = libraries.flatMap((folder) => pathBelow(folder, path) ?? []);
  const own = { from: 'your scene', fields: { ...scene.fields, stash_ids: [] } };
  return {
    path: inLibrary,
    files: scene.files,
    known: nfo ? [own, { from: 'the NFO file', fields: nfo }] : [own],
    linkedOn: linksOf(scene.fields).map(({ endpoint }) => endpoint),
    rejected: rejectedFor(context, scene),
  };
}

const rejectedFor = (context: SourceContext, scene: Entity): Evidence['rejected'] =>
  context
    .claims({ kind: 'scene', entityIds: [scene.id], type: 'link', withRetired: true })
    .filter(({ origin }) => context.isRejected('scene', scene.id, origin))
    .map(({ origin }) => ({ endpoint: origin.place, id: origin.id }));

export const matchOf = ({ candidate, reasons, score }: Scored, certain: boolean): Match => ({
  certain,
  contest: IDENTIFY_CONTEST,
  score,
  reasons: reasons.map(({ text, weight }) => ({ text, weight })),
  duration: lengthOf(candidate),
});

export function statementOf(
  { settings }: { settings: { identify: IdentifySettings } },
  scene: Entity,
  scored: Scored,
  certain: boolean,
): Statement {
  const { link, candidate } = scored;
  const organized = settings.identify.mark_organized && { organized: true };
  return {
    kind: 'scene',
    entityId: scene.id,
    origin: originOf(link),
    trust: 'suggestion',
    fields: { ...candidate.fields, stash_ids: [link], ...organized },
    drafts: candidate.drafts,
    match: matchOf(scored, certain),
  };
}
