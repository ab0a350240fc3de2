// What all rounds share: the servers, two small disks, and the means to empty, fill and restart them.
import { execFileSync, exec } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf } from '../../sidecar/model/errors.ts';
import { destroyEntities } from '../support/live.ts';
import { isLive, startServers } from '../support/servers.ts';
import { FAR, jobsOn } from './jobs.ts';
import { mixedLibrary } from './mixed-library.ts';

export type Rig = Awaited<ReturnType<typeof setUpRig>>;

export async function setUpRig(mayMount: boolean) {
  const servers = await startServers();
  const { stash } = servers;
  const folder = mkdtempSync(join(tmpdir(), 'steward-faults-'));
  const disks = { data: join(folder, 'disk'), library: join(stash.library, FAR) };
  const roomy = mkdtempSync(join(folder, 'roomy-'));
  const command = process.env.STASH_RESTART;
  const canRestart = !isLive || command !== undefined;
  // A real Stash sees the mounts only once it has been started from here.
  const canMount = mayMount && canRestart;

  async function restartStash() {
    if (isLive) return void (await promisify(exec)(command ?? ''));
    await stash.stop();
    await sleep(200);
    await stash.start();
  }

  for (const disk of Object.values(disks)) {
    mkdirSync(disk);
    if (canMount) execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=8m', 'tmpfs', disk]);
  }
  if (canMount && isLive) await restartStash();

  return {
    stash,
    folder,
    disks,
    /** For a data folder that has to hold large pictures. */
    roomy,
    canMount,
    canRestart,
    restartStash,
    jobs: await jobsOn(servers, canMount),
    mixed: await mixedLibrary(servers),

    /** Gives the function that makes room again. */
    fill(disk: string) {
      const ballast = join(disk, 'ballast');
      try {
        appendFileSync(ballast, Buffer.alloc(9 << 20));
      } catch (error) {
        if (codeOf(error) !== 'ENOSPC') throw error;
      }
      return () => rmSync(ballast);
    },

    /** Hides a disk under an empty one. What it gives ends that, and lists what was written there. */
    takeAway(disk: string) {
      execFileSync('mount', ['-t', 'tmpfs', 'tmpfs', disk]);
      return () => {
        const written = readdirSync(disk);
        execFileSync('umount', [disk]);
        return written;
      };
    },

    async empty() {
      await stash.plugins.removeAll();
      stash.mend();
      stash.forget();
      await destroyEntities(stash.seed);
      for (const parent of [stash.library, disks.library, disks.data, roomy])
        for (const name of readdirSync(parent))
          if (name !== FAR) rmSync(join(parent, name), { recursive: true });
    },

    async close() {
      if (canMount) execFileSync('umount', Object.values(disks));
      await servers.close();
      rmSync(folder, { recursive: true });
    },
  };
}
