// Where Steward itself is installed.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const MANIFEST = 'stash-steward/package.json';

export const VERSION = (require(MANIFEST) as { version: string }).version;

/** A path in the package, the same whether this code runs from its source or from `dist`. */
export const packagePath = (...parts: string[]): string =>
  join(dirname(require.resolve(MANIFEST)), ...parts);
