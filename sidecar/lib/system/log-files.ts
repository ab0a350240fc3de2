// The log on disk: JSON lines, in a file for each day, continued in another when that is full. No
// file is ever renamed, so any number of processes may write at once.
import { appendFileSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LEVELS, LogRecord, type LogQuery } from '../../model/log.ts';

const NAME = /^steward-(\d{4}-\d\d-\d\d)-\d{4}\.log$/;

const LOG_LIMITS = { fileBytes: 5 * 1024 * 1024, totalBytes: 100 * 1024 * 1024 };

export class LogFiles {
  private current = { day: '', part: 1 };

  constructor(
    readonly folder: string,
    private readonly limits = LOG_LIMITS,
  ) {}

  /** A line that the disk will not take is lost here, but is still on standard error. */
  append(line: string): void {
    try {
      appendFileSync(this.fileWithRoom(), line, { mode: 0o600 });
    } catch {
      this.current.day = '';
    }
  }

  /** Deletes the files of days before `before`, and the oldest ones beyond the limit. */
  prune(before = ''): void {
    let total = 0;
    for (const file of this.newestFirst()) {
      total += sizeOf(file.path);
      if (file.day < before.slice(0, 10) || total > this.limits.totalBytes)
        rmSync(file.path, { force: true });
    }
  }

  /** Newest first. It reads a file at a time. */
  async search(
    { text = '', level = 'debug', run }: LogQuery,
    { offset, limit }: { offset: number; limit: number },
  ): Promise<{ total: number; items: LogRecord[] }> {
    // As they are spelt in JSON, so that most lines are passed over without being parsed.
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const spelt = words.map((word) => JSON.stringify(word).slice(1, -1));
    const levels = LEVELS.slice(LEVELS.indexOf(level));
    const page = { total: 0, items: [] as LogRecord[] };
    for (const { path } of this.newestFirst()) {
      for (const line of (await readFile(path, 'utf8').catch(() => '')).split('\n').reverse()) {
        if (!spelt.every((word) => line.toLowerCase().includes(word))) continue;
        const record = recordOf(line);
        if (!record || !levels.includes(record.level) || (run && record.run !== run)) continue;
        const searched = [record.message, record.kind, record.stack].join(' ').toLowerCase();
        if (!words.every((word) => searched.includes(word))) continue;
        if (page.total >= offset && page.items.length < limit) page.items.push(record);
        page.total += 1;
      }
    }
    return page;
  }

  private fileWithRoom(): string {
    const day = new Date().toISOString().slice(0, 10);
    if (day !== this.current.day) {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const newest = this.newestFirst().find((file) => file.day === day);
      this.current = { day, part: Number(newest?.path.slice(-8, -4) ?? 1) };
    }
    const path = join(
      this.folder,
      `steward-${day}-${String(this.current.part).padStart(4, '0')}.log`,
    );
    if (sizeOf(path) < this.limits.fileBytes) return path;
    this.current.part += 1;
    this.prune();
    return this.fileWithRoom();
  }

  private newestFirst(): { path: string; day: string }[] {
    const names = statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(this.folder)
      : [];
    return names
      .sort()
      .reverse()
      .flatMap((name) => {
        const [, day] = NAME.exec(name) ?? [];
        return day ? { path: join(this.folder, name), day } : [];
      });
  }
}

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** A line may have been cut short by a crash or a full disk. */
function recordOf(line: string): LogRecord | undefined {
  try {
    const { msg, err, ...rest } = JSON.parse(line) as { msg?: string; err?: { stack?: string } };
    return LogRecord.safeParse({ ...rest, message: msg, stack: err?.stack }).data;
  } catch {
    return undefined;
  }
}
