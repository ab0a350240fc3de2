import { expect, it } from 'vitest';
import { Database } from './database.ts';

it('waits for the disk again after unsynced work, even if that failed', () => {
  const db = new Database(':memory:');
  const level = () => db.connection.pragma('synchronous', { simple: true });
  db.connection.pragma('synchronous = FULL');

  const failing = () => {
    throw new Error(`At level ${level()}`);
  };

  expect(() => db.unsynced(failing)).toThrow('At level 1');
  expect(level()).toBe(2);
});
