// Keeps this release's data folder and backup in test/fixtures/, for every later release to open.
// They are the demo's, after some more work of every kind.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { zipSync } from 'fflate';
import { startDemo, type Demo } from '../sidecar/demo/demo.ts';
import { packagePath, VERSION } from '../sidecar/lib/system/package.ts';
import { Database } from '../sidecar/store/database.ts';
import { dataFileOf } from '../sidecar/store/store.ts';
import { uploadFolder } from '../sidecar/store/uploads.ts';
import { listingOf, stateOf, undoAll } from '../test/releases/library.ts';
import { encodeMp4 } from '../test/support/videos.ts';

const UPLOAD = 'clip-7.mp4:\n  title: Seven Kites\n  tags: [Bunting]\n';
const NFO = '<movie><title>Rowing Home</title><actor><name>Ada Lark</name></actor></movie>';

async function work({ steward, stage }: Demo, upload: string): Promise<void> {
  const { changes, review, runs } = steward;
  const idsOf = async (title: 'Kite Day' | 'Pine Hollow'): Promise<string[]> => [
    (await stage.local('scene', title)).id,
  ];
  await steward.changeSettings({
    policies: { scene: { director: 'ignore' } },
    exclude: { tags: ['Spoilers'] },
    identify: { patterns: ['(?P<studio>.+) @ (?P<title>.+)'] },
    organize: { template: 'Sorted/{date} {title}.{ext}' },
    publish: { omit: ['artwork'] },
    schedules: { backup: { cron: '0 4 * * 1' } },
    notifications: { telegram: { phone: { chat_id: '@kites', events: [] } } },
  });
  writeFileSync(join(stage.library.folder, 'Home/boat-trip.nfo'), NFO);
  await runs.run('nfo-import', {});
  await runs.run('declare', {});
  await runs.run('mapping', { files: [upload] });

  const idOf = (text: string): string => review.list({ text }).items[0]?.id ?? '';
  await changes.dismiss({ ids: [idOf('Otter Creek')], forever: true });
  await changes.dismiss({ ids: [idOf('Harbour Walk')], field: 'details', forever: false });
  await changes.apply({ filter: { text: 'Hill Walking' }, conflicts: true });
  for (const text of ['Kite Day', 'Regatta Morning', 'Mira Vale', 'Weather'])
    await runs.run('apply', { filter: { text } });
  await runs.run('apply', { filter: { text: 'Harbours' } });
  await changes.undo({});

  await runs.run('nfo-export', { ids: await idsOf('Kite Day'), apply: true });
  await runs.run('organize', { ids: await idsOf('Kite Day'), apply: true });
  await runs.run('organize', { ids: await idsOf('Pine Hollow'), mode: 'copy', apply: true });
  await runs.run('undo', { batchId: steward.history.batches().items[0]?.id });
  // The demo's own videos have no index to hold tags.
  encodeMp4(join(stage.library.folder, 'Home/bunting.mp4'));
  await stage.library.scan();
  const id = String(Math.max(...(await stage.library.all('scene')).map((each) => Number(each.id))));
  await stage.library.update('scene', id, { title: 'Bunting' });
  await runs.run('mp4-tag', { ids: [id], apply: true });
  await runs.run('undo', { batchId: '999' }).catch(() => undefined);
}

/** The file as it is, but for the token, of which not even a free page may be left. */
function copyWithoutSecrets(from: string, to: string): void {
  const source = new Database(from);
  source.run('VACUUM data INTO ?', to);
  source.close();
  const copy = new Database(to);
  copy.exec("DELETE FROM memory WHERE scope = 'secrets'; VACUUM data");
  copy.pragma('journal_mode = WAL');
  copy.close();
}

const target = packagePath('test', 'fixtures', VERSION);
if (existsSync(target)) throw new Error(`${target} is there already. Raise the version first.`);

const tags = [{ name: 'Weather', aliases: ['Forecast'] }, 'Harbours'];
const demo = await startDemo([{ name: 'the fixtures', values: { port: 0, tags } }]);
try {
  const { steward, stage } = demo;
  const [data, copy] = [steward.store.folder, join(target, 'data')];
  const upload = join(uploadFolder(data), 'kites.yaml');
  mkdirSync(uploadFolder(data), { recursive: true });
  writeFileSync(upload, UPLOAD);
  await work(demo, upload);

  cpSync(uploadFolder(data), uploadFolder(copy), { recursive: true });
  await steward.runs.run('backup', { file: join(target, 'backup.zip') });
  copyWithoutSecrets(dataFileOf(data), dataFileOf(copy));
  const listing = listingOf(steward);
  const contents = {};
  const [box] = await steward.endpoints.list();
  const expected = {
    places: { library: stage.library.folder, data, box: new URL(box?.endpoint ?? '').origin },
    upload: { path: relative(data, upload), text: UPLOAD },
    listing,
    library: await stateOf(stage.library, listing.history, contents),
    reports: await undoAll(steward),
    undone: await stateOf(stage.library, listing.history),
  };
  writeFileSync(join(target, 'contents.zip'), zipSync(contents));
  writeFileSync(join(target, 'expected.json'), `${JSON.stringify(expected)}\n`);
  console.table(expected.reports);
} finally {
  await demo.stop();
}
