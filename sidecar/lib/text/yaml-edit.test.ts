import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UTF_8 } from './decode.ts';
import { YamlEditor } from './yaml-edit.ts';
import { readYaml } from './yaml.ts';

const WINDOWS_1252 = { name: 'windows-1252', bom: false } as const;

function edited(text, edit, encoding = UTF_8) {
  const document = readYaml(text, 'm.yaml');
  const editor = new YamlEditor(document, 'm.yaml', encoding);
  edit(editor, document.root);
  return editor.result();
}

describe('setting a key', () => {
  it.each([
    ["- name: A\n  url: '' # soon\n", "- name: A\n  url: 'u' # soon\n"],
    ['- name: A\n  URL: ""\n', '- name: A\n  URL: "u"\n'],
    ['- name: A\n  url:   # soon\n', '- name: A\n  url: u   # soon\n'],
    ['- name: A\n  url: ~', '- name: A\n  url: u'],
    ['-   name: A # who\r\n# end\r\n', '-   name: A # who\r\n    url: u\r\n# end\r\n'],
    ['- name: >\n    A\n', '- url: u\n  name: >\n    A\n'],
    ['- &a\n  name: A\n- *a\n', '- &a\n  name: A\n  url: u\n- *a\n'],
    ['- {name: A}\n', '- {name: A, url: u}\n'],
    ['- {name: A, url}\n', '- {name: A, url: u}\n'],
    ['[{"name": "A", "url": ""}]', '[{"name": "A", "url": "u"}]'],
  ])('in %j changes nothing else', (before, after) => {
    expect(edited(before, (editor, root) => editor.set(root.items[0], 'url', 'u'))).toBe(after);
  });

  it.each(["- {name: A, url: &none ''}\n- {url: *none}\n", '- &a {name: A}\n- {<<: *a, name: B}'])(
    'in %j is declined, as another item would change too',
    (text) => {
      const edit = (editor, root) => expect(editor.set(root.items[0], 'url', 'u')).toBe(false);

      expect(edited(text, edit)).toBe(text);
    },
  );

  it('keeps any text as it is, in any encoding', () => {
    const layouts = fc.constantFrom("- url: ''", '- url: ""', '- url:', '- {name: A}', '- name: A');
    const texts = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: 'binary-ascii' }));
    fc.assert(
      fc.property(layouts, texts, fc.constantFrom(UTF_8, WINDOWS_1252), (layout, url, encoding) => {
        const text = edited(
          layout,
          (editor, root) => editor.set(root.items[0], 'url', url),
          encoding,
        );
        expect(readYaml(text, 'm.yaml').value[0].url).toBe(url);
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

describe('expanding a bare name', () => {
  it.each([
    ["  - 'Vale, M' # who\n", "  - name: 'Vale, M' # who\n    url: u\n"],
    ['[Mira, "Ivy"]', '[{name: Mira, url: u}, "Ivy"]'],
  ])('in %j keeps its comment and quotes', (before, after) => {
    expect(edited(before, (editor, root) => editor.expand(root.items[0], 'name', 'url', 'u'))).toBe(
      after,
    );
  });
});

describe('appending', () => {
  it.each([
    ['', 'b:\n- x\n'],
    ['# mine', '# mine\nb:\n- x\n'],
    ['{}\n', 'b:\n- x\n'],
    ['a: 1\r\n# end\r\n', 'a: 1\r\n# end\r\nb:\r\n- x\r\n'],
    ['---\n  a: 1\n...\n', '---\n  a: 1\n  b:\n  - x\n...\n'],
    ['{"a": "1"}', '{b: [x], "a": "1"}'],
  ])('to %j keeps what is there', (before, after) => {
    expect(edited(before, (editor) => editor.append({ b: ['x'] }))).toBe(after);
  });

  it('escapes only what the encoding lacks', () => {
    const append = (editor) => editor.append({ Zoë: '美 é😀' });

    expect(edited('', append, WINDOWS_1252)).toBe('Zoë: "\\u7F8E é\\U0001F600"\n');
  });

  it('refuses rather than write something else than was meant', () => {
    expect(() => edited('null\n', (editor) => editor.append({ b: 'x' }))).toThrow(/left as it is/);
  });
});
