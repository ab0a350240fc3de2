import { describe, expect, it } from 'vitest';
import { canEncode, decodeText, encodeText } from './decode.ts';

const TEXT = 'title: Café “Zoë”\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\uFEFF${TEXT}`)],
    ['utf-16le', true, utf16(`\uFEFF${TEXT}`)],
    ['utf-16le', false, utf16(TEXT)],
    ['utf-16be', true, utf16(`\uFEFF${TEXT}`).swap16()],
    ['utf-16be', false, utf16(TEXT).swap16()],
    ['windows-1252', false, Buffer.from('title: Caf\xe9 \x93Zo\xeb\x94\r\n', 'latin1')],
  ])('reads %s (mark: %s), and writes the same bytes back', (name, bom, bytes) => {
    const { text, encoding, warning } = decodeText(bytes);

    expect({ text, encoding }).toEqual({ text: TEXT, encoding: { name, bom } });
    expect(warning !== undefined).toBe(name === 'windows-1252');
    expect(encodeText(text, encoding)).toEqual(bytes);
  });

  it('refuses UTF-8 with a stray byte, rather than garble the rest', () => {
    const bytes = Buffer.concat([Buffer.from('a: Zoë Müller\n'), Buffer.from('b: é', 'latin1')]);

    expect(() => decodeText(bytes, 'm.yaml')).toThrow(/m\.yaml, line 2: this line is not UTF-8/);
  });

  it('knows what an encoding lacks', () => {
    expect(canEncode('Zoë', { name: 'windows-1252', bom: false })).toBe(true);
    expect(canEncode('美月', { name: 'windows-1252', bom: false })).toBe(false);
  });
});
