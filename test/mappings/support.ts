import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe as inWords } from '../../sidecar/model/items.ts';
import { stewardForTest } from '../support/steward.ts';

export function writeFile(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** A library of scanned videos, and ways to write files and to look at the result. */
export async function libraryForTest(videos: string[] = [], settings = {}) {
  const world = await stewardForTest({ boxes: 0, settings });
  const { stash, folder } = world;
  const scenes = videos.length > 0 ? await stash.seed.videos(videos) : [];
  const write = (name: string, content: string | Uint8Array) =>
    writeFile(resolve(folder, name), content);
  return {
    ...world,
    scenes,
    write,
    inLibrary: (path: string) => join(stash.library, path),
    /** Saves `m.yaml` outside the library, and imports it. */
    importing: (content: string | Uint8Array, ...flags: string[]) =>
      world.command('mapping', 'import', write('m.yaml', content), '--json', ...flags),
    /** The filled fields of the scene of one of `videos`, in words. */
    async fieldsOf(index: number) {
      const { fields } = await stash.seed.read('scene', scenes[index].id);
      const filled = Object.entries(fields).filter(([name, value]) => name !== 'cover' && value);
      const words = filled.map(([name, value]) => [name, inWords(value)]);
      return Object.fromEntries(words.filter(([, text]) => text));
    },
  };
}
