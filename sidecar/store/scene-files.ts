import type { Database } from './database.ts';

export interface SceneFile {
  sceneId: number;
  path: string;
  /** The path spelt from its end, so that paths which end alike lie side by side. */
  ending: string;
}

const COLUMNS = 'scene_id AS sceneId, path, ending';

/** A copy of which scene has which file, as Stash has to read every path to find one by its end. */
export class SceneFiles {
  constructor(private readonly db: Database) {}

  endingIn(ending: string, limit: number): SceneFile[] {
    const sql = `SELECT ${COLUMNS} FROM scene_files
      WHERE ending >= ? AND ending < ? || char(0x10FFFF) ORDER BY ending LIMIT ?`;
    return this.db.all<SceneFile>(sql, ending, ending, limit);
  }

  /**
   * Makes these the only files of the scenes from `first` to `last`. Writes only if they differ.
   */
  replace(first: number, last: number, files: readonly SceneFile[]): void {
    const from = 'scene_files WHERE scene_id BETWEEN ? AND ?';
    const known = this.db.all<SceneFile>(`SELECT ${COLUMNS} FROM ${from}`, first, last);
    const keys = new Set(known.map(keyOf));
    if (keys.size === files.length && files.every((file) => keys.has(keyOf(file)))) return;
    this.db.transaction(() => {
      this.db.run(`DELETE FROM ${from}`, first, last);
      for (const { sceneId, path, ending } of files) {
        this.db.run('INSERT OR IGNORE INTO scene_files VALUES (?, ?, ?)', sceneId, path, ending);
      }
    });
  }
}

const keyOf = ({ sceneId, path }: SceneFile): string => `${String(sceneId)} ${path}`;
