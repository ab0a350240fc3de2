import type { Entity } from '../../model/entity.ts';
import type { Statement } from '../../model/statement.ts';
import type { OnFailure } from '../../shared/matching/findings.ts';
import type { SourceContext } from '../../core/source.ts';
import { NfoReader } from './reader.ts';

/** For identification: what the NFO files beside these scenes state. */
export async function nfoFinder(
  context: SourceContext,
  scenes: Entity[],
  onFailure?: OnFailure,
): Promise<Statement[]> {
  // Identification works from Stash alone, so a library that is out of reach does not fail it.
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
