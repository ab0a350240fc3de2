import { expect, it } from 'vitest';
import { KindIndex } from './entity-index.ts';
import { Resolver } from './resolver.ts';

const link = (id, endpoint = 'https://box.example/graphql') => ({ endpoint, id });
const PAGE = 'https://example.com/mira';
const SITE = 'https://example.com/';

// prettier-ignore
it.each([
  ['a link before a name', 'performer', [{ name: 'Mira' }, { name: 'M', links: [link('a')] }], { link: link('a') }, 'found 2'],
  ['a URL, under another name', 'performer', [{ name: 'Ivy' }, { name: 'M', urls: [`${PAGE}/`] }], { urls: [PAGE] }, 'found 2'],
  ['a URL, among namesakes', 'performer', [{ name: 'Mira' }, { name: 'Mira', disambiguation: 'II', urls: [PAGE] }], { urls: [PAGE] }, 'found 2'],
  ["one's name with another's URL", 'performer', [{ name: 'Ivy', urls: [PAGE] }, { name: 'Mira' }], { urls: [PAGE] }, 'ambiguous 1 2'],
  ['a name before an alias', 'performer', [{ name: 'M', aliases: ['Mira'] }, { name: 'MIRA' }], {}, 'found 2'],
  ['an alias', 'tag', [{ name: 'M', aliases: ['mira'] }], {}, 'found 1'],
  ['a link that was merged into this one', 'tag', [{ name: 'M', links: [link('old')] }], { link: link('a') }, 'found 1'],
  ['a link to another endpoint is no veto', 'performer', [{ name: 'Mira', links: [link('b', 'https://other.example')] }], { link: link('a') }, 'found 1'],
  ['another id vetoes a name', 'performer', [{ name: 'Mira', links: [link('b')] }], { link: link('a') }, 'missing'],
  ['another id vetoes a URL', 'performer', [{ name: 'M', urls: [PAGE], links: [link('b')] }], { link: link('a'), urls: [PAGE] }, 'missing'],
  ['a vetoed name that Stash keeps unique', 'tag', [{ name: 'Mira', links: [link('b')] }], { link: link('a') }, 'namesake 1'],
  ['several namesakes', 'performer', [{ name: 'Mira' }, { name: 'Mira', disambiguation: 'II' }], {}, 'ambiguous 1 2'],
  ['a disambiguation', 'performer', [{ name: 'Mira' }, { name: 'Mira', disambiguation: 'II' }], { disambiguation: 'ii' }, 'found 2'],
  ['another disambiguation', 'performer', [{ name: 'Mira', disambiguation: 'I' }], { disambiguation: 'II' }, 'missing'],
  ["an agency's home page", 'performer', [{ name: 'Ivy', urls: [SITE] }], { urls: [SITE] }, 'missing'],
  ["a network's shared URL", 'studio', [{ name: 'Net', urls: [SITE] }, { name: 'Mira', urls: [SITE] }], { urls: [SITE] }, 'found 2'],
  ["a network's URL against a name", 'studio', [{ name: 'Net', urls: [SITE] }, { name: 'Mira' }], { urls: [SITE] }, 'ambiguous 1 2'],
  ['wildcards are ordinary letters', 'tag', [{ name: 'Mira' }], { name: 'M_r%' }, 'missing'],
])('%s', (_, kind, library, ref, expected) => {
  const successorOf = (each) => (each.id === 'old' ? link('a') : each);
  const index = new KindIndex(successorOf);
  const blank = { disambiguation: '', aliases: [], urls: [], links: [] };
  library.forEach((listing, n) => index.put({ ...blank, id: String(n + 1), ...listing }));
  const resolver = new Resolver({ of: () => index }, { draftOf: () => undefined, successorOf });

  const { status, ref: found, candidates = [found ?? []].flat() } = resolver.resolve(kind, { name: 'Mira', ...ref });

  expect([status, ...candidates.map(({ id }) => id)].join(' ')).toBe(expected);
});
