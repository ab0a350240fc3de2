import { readdirSync, readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';
import { isMutation } from '../../sidecar/lib/http/aliases.ts';
import * as boxOperations from '../../sidecar/servers/stash-box/generated.ts';
import * as stashOperations from '../../sidecar/servers/stash/generated.ts';

const linter = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

async function isRefused(code: string) {
  const [{ messages }] = await linter.lintText(code, {
    filePath: 'sidecar/features/new/source.ts',
  });
  return messages.some(({ message }) => message.includes('A feature only reads'));
}

it.each([
  "import type { Stash } from '../../servers/stash/stash.ts';",
  "import { ReadOnlyStash } from '../../servers/stash/read-only.ts';",
  "import { GraphqlClient } from '../../lib/http/client.ts';",
  "import { installPackage } from '../../servers/stash/scraper-install.ts';",
  "import { generatePhashes } from '../../servers/stash/phashes.ts';",
  "import { submitFingerprints } from '../../servers/stash-box/fingerprints.ts';",
  'box.graphql.request();',
  'const { batcher } = box;',
])('the linter refuses a source that says: %s', async (code) => {
  expect(await isRefused(code)).toBe(true);
});

it('no module that a source may import holds a mutation', async () => {
  const mutations = Object.entries({ ...stashOperations, ...boxOperations })
    .filter(([name, document]) => name.endsWith('Document') && isMutation(document))
    .map(([name]) => name);
  const allowed = ['servers/stash/read-only.ts'];
  for (const folder of ['servers/stash', 'servers/stash-box'])
    for (const path of readdirSync(`sidecar/${folder}`).map((name) => `${folder}/${name}`))
      if (!(await isRefused(`import { a } from '../../${path}';`))) allowed.push(path);

  expect(mutations).toContain('SubmitFingerprintDocument');
  expect(allowed).toContain('servers/stash/scrapers.ts');
  const writes = new RegExp(`\\b(${mutations.join('|')})\\b|\\.(write|destroy)\\(`);
  expect(allowed.filter((path) => writes.test(readFileSync(`sidecar/${path}`, 'utf8')))).toEqual(
    [],
  );
});
