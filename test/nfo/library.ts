import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toDataUrl } from '../../sidecar/lib/http/download.ts';
import { picture } from '../scrapers/site.ts';
import { stewardForTest } from '../support/steward.ts';

export const png = (shade: number) => ({
  url: toDataUrl({ type: 'image/png', bytes: picture(shade) }),
});

/** A Stash with what it takes to fill every field of a scene. */
export async function libraryForTest(own: { publish?: object; nfo?: object } = {}) {
  const publish = { artwork: { cover_as_background: true }, collections: { group: true } };
  const settings = { ...own, publish: { ...publish, ...own.publish } };
  const test = await stewardForTest({ settings });
  const { seed, library } = test.stash;
  writeFileSync(join(test.folder, 'steward.yml'), JSON.stringify(settings));
  const parent = await seed.create('studio', { name: 'Lantern Group' });
  const studio = await seed.create('studio', { name: 'Lantern & Sons', parent });
  const ada = await seed.create('performer', { name: 'Ada Lark', image: png(30) });
  const bo = await seed.create('performer', { name: 'Bö <Reed>' });
  const tags = await seed.createMany('tag', [{ name: 'Kites' }, { name: 'Wind/Rain' }]);
  const at = (path: string) => join(library, path);
  return {
    ...test,
    ...{ seed, library, at, ada, studio },
    fields: {
      ...{ title: 'Kite Day: "Ada" & <Bö> 凧', date: '2021-10-11', director: 'Ivo Marsh' },
      ...{ details: 'Two lines.\nThe second ]]> 🪁', rating: 85, cover: png(10) },
      ...{ studio, performers: [ada, bo], tags, urls: ['https://lantern.example/kite?a=1&b=2'] },
    },
    read: (path: string) => readFileSync(at(path), 'utf8'),
    has: (path: string) => existsSync(at(path)),
    write: (path: string, content: string | Buffer) => writeFileSync(at(path), content),
    files: () =>
      readdirSync(library, { recursive: true, encoding: 'utf8' })
        .filter((path) => statSync(at(path)).isFile())
        .sort(),
  };
}
