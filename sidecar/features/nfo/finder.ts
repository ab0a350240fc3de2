import { existsSync } from 'node:fs';
import type { Finder, OnFailure, SourceContext } from '../../core/source.ts';
import { toLocalPath } from '../../lib/system/library-paths.ts';
import type { Entity } from '../../model/entity.ts';
import type { Statement } from '../../model/statement.ts';
import { checkLinks } from './check-links.ts';
import { NfoReader } from './reader.ts';
import type { Settings } from './settings.ts';

/** For identification: what the NFO files beside scenes state. */
export const finder: Finder<Settings> = {
  subject: 'An NFO file',
  isEvidence: true,
  whyUnusable,
  find,
  checkLinks,
};

/**
 * Steward often has no access to the videos. That gets one warning, not a failure for each scene.
 */
function whyUnusable(
  { settings }: SourceContext<Settings>,
  libraries: string[],
): string | undefined {
  if (libraries.some((folder) => existsSync(toLocalPath(settings.paths, folder)))) return undefined;
  return "NFO files are not read, as Steward cannot see Stash's library folders. Set `paths`, or take `nfo` out of `identify.sources`.";
}

async function find(
  context: SourceContext<Settings>,
  scenes: Entity[],
  onFailure?: OnFailure,
): Promise<Statement[]> {
  // Identification needs only Stash, so a library folder that cannot be read is just a warning.
  const reader = await NfoReader.open(context, 'warning');
  const statements: Statement[] = [];
  for (const scene of scenes) {
    const reading = await reader.read(scene);
    if (typeof reading === 'object') statements.push(reading);
    if (reading === 'failed')
      onFailure?.(scene, "Its folder or its NFO file could not be read. See the run's log.");
  }
  reader.reportUnseen();
  return statements;
}
