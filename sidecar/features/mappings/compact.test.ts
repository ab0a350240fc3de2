import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UTF_8 } from '../../lib/text/decode.ts';
import { readCompactly } from './compact.ts';
import { readMapping } from './mapping.ts';

const fileOf = (text) => ({ path: 'm.yaml', text, encoding: UTF_8, warning: 'A guess.' });

async function outcomeOf(read) {
  try {
    const { entries, problems } = await read();
    return {
      entries: entries.map(({ key, line, faulty, fields }) => ({ key, line, faulty, fields })),
      problems,
    };
  } catch (error) {
    return String(error);
  }
}

const PLAIN = [
  'N.mp4:\n  title: Kite Day\n  tags: [Kites, Wind]',
  'N.mp4:\n- Ann Lee\n- name: Bo Ray',
  '"N é.mp4":\n  details: |+\n    Two\n\n    lines\n',
  'N.mp4:\n  date: never\n  titel: Kites',
  '? N.mp4\n: {title: Kites}',
  'N.mp4:',
  '# A remark',
  '',
];
const ENTANGLED = [
  'same.mp4:\n  title: Again',
  'defaults: &base\n  studio: Lantern Films',
  'N.mp4:\n  <<: *base',
  'N.mp4:\n  title: "Open\nN.mp4: shut"',
  'N.mp4: [Ann,\nBo]',
  '<<: {N.mp4: {title: Merged}}',
  'title: One entry',
  '  N.mp4: {title: Indented}',
  '- Ann Lee',
  '---',
  '...',
  'words',
];

it('reads a file in pieces exactly as it reads it whole', async () => {
  const block = fc.oneof(
    { arbitrary: fc.constantFrom(...PLAIN), weight: 4 },
    { arbitrary: fc.constantFrom(...ENTANGLED), weight: 1 },
  );
  const property = fc.asyncProperty(
    fc.array(block, { maxLength: 8 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.integer({ min: 1, max: 80 }),
    async (blocks, ending, pieceLength) => {
      const lines = blocks.map((each, at) => each.replaceAll('N', `video ${at}`));
      const file = fileOf(`${lines.join('\n')}\n`.replaceAll('\n', ending));
      expect(await outcomeOf(() => readCompactly(file, undefined, pieceLength))).toEqual(
        await outcomeOf(() => readMapping(file)),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
