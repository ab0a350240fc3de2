// Which videos share their folder with another. Stash is asked once, and only if it matters.
import { isEdition, wordsOf } from '../../lib/names/words.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { detached } from '../../model/collections.ts';
import { fileNameOf, type Entity } from '../../model/entity.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';

const SEVERAL = 'several';

const folderOf = (path: string): string => path.slice(0, -fileNameOf(path).length);

export class Neighbours {
  /** By folder: the id of the one scene in it, or `SEVERAL`. */
  private owners?: Map<string, string>;

  constructor(private readonly stash: ReadOnlyStash) {}

  async has({ id, files }: Entity): Promise<boolean> {
    this.owners ??= await this.findOwners();
    return (this.owners.get(folderOf(files[0]?.path ?? '')) ?? id) !== id;
  }

  /** Trailers and samples do not count: their own names set them apart. */
  private async findOwners(): Promise<Map<string, string>> {
    const owners = new Map<string, string>();
    for await (const page of this.stash.scenePaths()) {
      for (const { id, paths } of page) {
        await yieldToOtherWork();
        for (const path of paths.filter((each) => !wordsOf(fileNameOf(each)).some(isEdition))) {
          const folder = detached(folderOf(path));
          owners.set(folder, (owners.get(folder) ?? id) === id ? id : SEVERAL);
        }
      }
    }
    return owners;
  }
}
