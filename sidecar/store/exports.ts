import { z } from 'zod';
import type { Memory } from './memory.ts';

const ExportedNfo = z.object({
  text: z.string(),
  /** Absent for a video that Stash had not seen yet. */
  scene: z.object({ id: z.string(), createdAt: z.string() }).optional(),
});
export type ExportedNfo = z.infer<typeof ExportedNfo>;

/** Which picture of which scene or performer. Without a Stash, there is no id. */
export interface PictureRole {
  role: string;
  id?: string;
}

/** What Steward has exported. It is known by its content, so it may be moved or renamed. */
export class Exports {
  constructor(private readonly memory: Pick<Memory, 'get' | 'set'>) {}

  /** For a dry run: it reads the same data, and stores nothing. */
  forDryRun(): Exports {
    return new Exports({ get: (key) => this.memory.get(key), set: () => undefined });
  }

  nfo(stamp: string): ExportedNfo | undefined {
    return ExportedNfo.safeParse(this.memory.get(`nfo ${stamp}`)).data;
  }

  saveNfo(stamp: string, nfo: ExportedNfo): void {
    // In a rebuilt library, the same text may belong to a scene with another creation time.
    if (JSON.stringify(this.nfo(stamp)) !== JSON.stringify(nfo))
      this.memory.set({ [`nfo ${stamp}`]: nfo });
  }

  hasPicture({ role, id }: PictureRole, digest: string): boolean {
    return [id, undefined].some((each) => this.memory.get(pictureKey({ role, id: each }, digest)));
  }

  savePicture(picture: PictureRole, digest: string): void {
    this.memory.set({ [pictureKey(picture, digest)]: true });
  }
}

const pictureKey = ({ role, id = '' }: PictureRole, digest: string): string =>
  `picture ${role} ${id} ${digest}`;
