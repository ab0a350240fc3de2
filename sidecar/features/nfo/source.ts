import type { z } from 'zod';
import { closeForDeletedScenes } from '../../core/claims.ts';
import type { Source, SourceContext } from '../../core/source.ts';
import { chunks } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { originKey } from '../../model/statement.ts';
import { chosenEntities, SceneChoice } from '../../shared/scenes/choice.ts';
import { checkLinks } from './check-links.ts';
import { finder } from './finder.ts';
import { NfoReader, type Reading } from './reader.ts';
import type { Settings } from './settings.ts';

const NfoOptions = SceneChoice.omit({ filter: true });
type NfoOptions = z.infer<typeof NfoOptions>;

const BATCH_SIZE = 100;

export const source: Source<Settings, NfoOptions> = {
  name: 'nfo',
  options: NfoOptions,
  finder,

  async gather(context, choice) {
    const reader = await NfoReader.open(context, 'error');
    const { pages, total } = await chosenEntities(context, choice);
    let done = 0;
    context.count('nfo_files', 0);
    for await (const page of pages) {
      for (const scenes of chunks(page, BATCH_SIZE)) {
        context.progress({ label: 'Reading NFO files', done, total });
        await importBatch(context, reader, scenes);
        done += scenes.length;
      }
    }
    if (!choice.ids) await closeForDeletedScenes(context, 'nfo');
    reader.reportUnseen();
    context.count('scenes', done);
  },
};

async function importBatch(
  context: SourceContext<Settings>,
  reader: NfoReader,
  scenes: Entity[],
): Promise<void> {
  const readings = new Map<string, Reading>();
  for (const scene of scenes) readings.set(scene.id, await reader.read(scene));
  // The proposal of a deleted or renamed file is withdrawn. That of a broken file stays.
  const gone = context
    .claims({ kind: 'scene', type: 'nfo', entityIds: [...readings.keys()] })
    .filter(({ origin }) => /\.nfo$/i.test(origin.place))
    .filter(({ entityId, origin }) => {
      const reading = readings.get(entityId);
      if (typeof reading === 'object') return originKey(reading.origin) !== originKey(origin);
      return reading === 'none';
    });
  await context.withdraw(gone);
  const statements = [...readings.values()].filter((reading) => typeof reading === 'object');
  await context.propose(await checkLinks(context, scenes, statements));
}
