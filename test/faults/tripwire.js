// Loaded into `steward` with --import. Around each request, change to a file and commit, it names
// the point on descriptor 3 and stands still until the harness answers. It changes nothing else.
import { readSync, writeSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { Database } from '../../dist/sidecar/store/database.js';

const FILE_CHANGES = ['rename', 'unlink', 'link', 'copyFile', 'writeFile', 'mkdir', 'rmdir', 'rm'];

function reach(when, sort, name) {
  if (!isMainThread) return;
  writeSync(3, `${JSON.stringify({ when, sort, name })}\n`);
  readSync(3, new Uint8Array(1));
}

function wire(owner, method, describe) {
  const original = owner[method];
  owner[method] = async function (...args) {
    const point = describe(...args);
    reach('before', ...point);
    const result = await original.apply(this, args);
    reach('after', ...point);
    return result;
  };
}

wire(globalThis, 'fetch', (_, { body } = {}) => {
  const [, verb = 'query', name = 'picture'] = /\b(query|mutation) (\w+)/.exec(body) ?? [];
  return [verb, name];
});
for (const method of FILE_CHANGES) wire(fs, method, () => ['file', method]);
syncBuiltinESMExports();

// A tagged copy grows piece by piece.
const handle = await fs.open(import.meta.filename);
wire(Object.getPrototypeOf(handle), 'appendFile', () => ['file', 'appendFile']);
await handle.close();

const { transaction } = Database.prototype;
Database.prototype.transaction = function (work) {
  if (this.inTransaction) return work();
  const changes = () => this.get('SELECT total_changes() AS n').n;
  const atFirst = changes();
  const result = transaction.call(this, () => {
    const value = work();
    if (changes() > atFirst) reach('before', 'commit', 'rows');
    return value;
  });
  if (changes() > atFirst) reach('after', 'commit', 'rows');
  return result;
};
