// A real Kodi, with no screen and no network: it announces itself and looks for updates.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { Database } from '../../sidecar/store/database.ts';
import { folderForTest } from '../support/folder.ts';

const SETTINGS = `<settings version="2">
  <setting id="videolibrary.updateonstartup">true</setting>
</settings>`;

/** xvfb-run hangs as a namespace's first process, so the shell stays. */
const START = 'xvfb-run -s "-screen 0 640x480x24 -nolock -nolisten unix" kodi; exit';

async function runUntil(home: string, line: string) {
  const log = join(home, '.kodi/temp/kodi.log');
  rmSync(log, { force: true });
  const isolated = ['--map-root-user', '--net', '--pid', '--kill-child'];
  const kodi = spawn('unshare', [...isolated, 'sh', '-c', START], {
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' },
    stdio: 'ignore',
  });
  const hasLogged = () => existsSync(log) && readFileSync(log, 'utf8').includes(line);
  try {
    await vi.waitUntil(hasLogged, { timeout: 120_000, interval: 500 });
  } finally {
    kodi.kill('SIGKILL');
    await once(kodi, 'exit');
  }
}

/** Has Kodi scan a folder as films with local information only, and gives what it stored. */
export async function importIntoKodi(folder: string) {
  const home = folderForTest();
  const userdata = join(home, '.kodi/userdata');
  mkdirSync(userdata, { recursive: true });
  await runUntil(home, 'initialize done');
  const name = readdirSync(join(userdata, 'Database')).find((each) => /^MyVideos.*db$/.test(each));
  const db = new Database(join(userdata, 'Database', name ?? ''));
  db.run(
    `INSERT INTO path (strPath, strContent, strScraper, scanRecursive, useFolderNames, noUpdate, exclude)
    VALUES (?, 'movies', 'metadata.local', 99, 0, 0, 0)`,
    `${folder}/`,
  );
  writeFileSync(join(userdata, 'guisettings.xml'), SETTINGS);
  await runUntil(home, 'Finished scan');

  const rows = (sql: string, ...values) => db.all<Record<string, unknown>>(sql, ...values);
  const films =
    rows(`SELECT idMovie AS id, strFileName AS file, c00 AS title, c01 AS plot, premiered,
    c11 AS seconds, c12 AS mpaa, c14 AS genres, c15 AS director, c18 AS studio, strSet AS 'set',
    rating, userrating, uniqueid_type, uniqueid_value FROM movie_view ORDER BY file`).map(
      ({ id, ...film }) => ({
        ...film,
        // Kodi makes a thumb of its own for a film without artwork.
        art: rows(
          "SELECT type, url FROM art WHERE media_type = 'movie' AND media_id = ? AND type != 'thumb' ORDER BY type",
          id,
        ),
        cast: rows(
          `SELECT name, url FROM actor_link l JOIN actor USING (actor_id)
        LEFT JOIN art ON art.media_type = 'actor' AND art.media_id = actor_id
        WHERE l.media_id = ? ORDER BY cast_order`,
          id,
        ),
      }),
    );
  db.close();
  return films;
}
