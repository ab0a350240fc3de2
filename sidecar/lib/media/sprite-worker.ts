import { parentPort, workerData } from 'node:worker_threads';
import { hashFrames } from './sprite.ts';

parentPort?.postMessage(hashFrames(workerData as Uint8Array[]));
