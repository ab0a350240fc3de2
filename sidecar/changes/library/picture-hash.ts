import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import PQueue from 'p-queue';
import { packagePath } from '../../lib/system/package.ts';

const IDLE_TIME = 2000;

/** Hashes pictures off the main thread. The worker lives only while there is work. */
export class PictureHasher {
  private readonly queue = new PQueue({ concurrency: 1 });
  private worker?: Worker;
  private idleTimer?: NodeJS.Timeout;

  /** Undefined for a format that cannot be decoded, such as SVG, and for a huge picture. */
  of(bytes: Buffer): Promise<string | undefined> {
    return this.queue.add(async () => {
      clearTimeout(this.idleTimer);
      const worker = (this.worker ??= new Worker(
        packagePath('dist/sidecar/changes/library/picture-hash-worker.js'),
        { execArgv: [] },
      ));
      worker.ref();
      worker.postMessage(bytes);
      try {
        const [hash] = (await once(worker, 'message')) as [string | undefined];
        worker.unref();
        this.idleTimer = setTimeout(() => this.stopWorker(), IDLE_TIME).unref();
        return hash;
      } catch (error) {
        this.stopWorker();
        throw error;
      }
    });
  }

  private stopWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
