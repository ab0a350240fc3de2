import { expect, it } from 'vitest';
import { plistOf } from './plist.ts';

const EMPTY = { cast: [], genres: [], collections: [], posters: [], backgrounds: [] };
const keysOf = (xml = '') => [...xml.matchAll(/^ {2}<key>(.*)<\/key>/gm)].map(([, key]) => key);

const FOREIGN = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0"><dict>
  <key>studio</key><string>Old</string>
  <key>producers</key><array><dict><key>name</key><string>Pia & Co</string></dict></array>
  <key>flag</key><true/>
</dict></plist>`;

it('keeps foreign entries, and puts the directors last but one', () => {
  const record = { ...EMPTY, studio: 'New', director: 'Ivo Marsh' };
  const written = plistOf(record, FOREIGN);

  expect(keysOf(written)).toEqual(['producers', 'flag', 'studio', 'directors', 'steward']);
  expect(written).toMatch(/Pia &amp; Co[^]*<true\/>[^]*New/);
  expect(plistOf(record, written)).toBe(written);
  expect(keysOf(plistOf(EMPTY, written))).toEqual(['producers', 'flag', 'steward']);
});

it('leaves a list alone when it has nothing to say, and replaces one that is broken', () => {
  expect(plistOf(EMPTY, FOREIGN)).toBeUndefined();
  expect(keysOf(plistOf({ ...EMPTY, studio: 'New' }, '<plist><dict>A & B'))).toEqual([
    'studio',
    'steward',
  ]);
});
