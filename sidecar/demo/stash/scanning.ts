// What a scan makes of the library folder.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isVideoName, isWithin } from '../../lib/disk/paths.ts';
import { oshashOf } from '../../lib/media/oshash.ts';
import { streamsOf } from '../video.ts';
import type { FileRow, Library, Row } from './library.ts';

export class Scanner {
  /** The folders that Stash knows. It skips a file in any other. */
  readonly folders = new Set<string>();
  private readonly changedAt = new Map<string, number>();

  constructor(
    private readonly library: Library,
    readonly root: string,
  ) {}

  /** Gives the scenes that got a new file. A copy of a known video joins that video's scene. */
  scan(paths: readonly string[]): Row[] {
    const scenes = this.library.all('scene');
    const byPath = new Map(scenes.flatMap(({ files }) => files.map((file) => [file.path, file])));
    const byHash = new Map(
      scenes.flatMap((scene) => scene.files.map((file) => [oshashIn(file), scene])),
    );
    return paths
      .flatMap((path) => this.videosIn(path))
      .flatMap((path) => {
        const known = byPath.get(path);
        if (known && this.changedAt.get(known.id) === statSync(path).mtimeMs) return [];
        const video = readFileSync(path);
        const value = oshashOf(video);
        const facts = { path, size: video.length, ...streamsOf(video) };
        const scene = known ? undefined : (byHash.get(value) ?? this.newScene());
        const isLost = (file: FileRow): boolean =>
          oshashIn(file) === value && !existsSync(file.path);
        const file = known ?? scene?.files.find(isLost) ?? this.newFile(facts, scene);
        const others = file.fingerprints.filter(({ type }) => type !== 'oshash');
        Object.assign(file, facts, { fingerprints: [{ type: 'oshash', value }, ...others] });
        this.changedAt.set(file.id, statSync(path).mtimeMs);
        if (scene) byHash.set(value, scene);
        return scene ?? [];
      });
  }

  private videosIn(path: string): string[] {
    if (!isWithin(this.root, path) || !existsSync(path)) return [];
    if (!statSync(path).isDirectory())
      return isVideoName(path) && this.folders.has(dirname(path)) ? [path] : [];
    this.folders.add(path);
    return readdirSync(path)
      .sort()
      .flatMap((name) => this.videosIn(join(path, name)));
  }

  private newScene(): Row {
    return this.library.save('scene', this.library.blank());
  }

  private newFile(facts: Omit<FileRow, 'id' | 'fingerprints'>, scene?: Row): FileRow {
    const file = { id: this.library.nextId('file'), ...facts, fingerprints: [] };
    scene?.files.push(file);
    return file;
  }
}

const oshashIn = ({ fingerprints }: FileRow): string | undefined =>
  fingerprints.find(({ type }) => type === 'oshash')?.value;
