// The lint rule that keeps imports pointing inward. See "Folders" in docs/architecture.md.
import { dirname, join, relative, sep } from 'node:path';

/** A folder of `sidecar/` may import from itself, and from the rows above its own. */
export const LAYERS = [
  ['model'],
  ['lib/system'],
  ['lib/disk'],
  ['lib/http', 'lib/text', 'lib/media'],
  ['lib/names'],
  ['servers/stash', 'config', 'store'],
  ['servers/stash-box', 'client'],
  ['changes', 'runs'],
  ['core'],
  ['shared/scenes'],
  ['shared/matching', 'shared/record'],
  ['shared/nfo-files', 'shared/mp4-tags'],
  ['shared/filing'],
  ['features'],
  ['app'],
  ['plugin'],
  ['http'],
  ['serve'],
  ['demo', 'setup'],
  ['cli'],
];

const SIDECAR = join(import.meta.dirname, '..', 'sidecar');

function placeOf(file) {
  const path = relative(SIDECAR, file).replaceAll(sep, '/');
  const folder = LAYERS.flat().find((each) => path.startsWith(`${each}/`));
  const row = LAYERS.findIndex((each) => each.includes(folder));
  return { path, folder, row, feature: /^features\/([^/]+)/.exec(path)?.[1] };
}

/** Undefined for an import that is allowed. */
export function faultOfImport(file, specifier) {
  const [from, to] = [placeOf(file), placeOf(join(dirname(file), specifier))];
  if (!from.folder) return 'This folder has no row in scripts/import-rules.js.';
  if (to.feature && to.feature !== from.feature) {
    if (from.feature)
      return 'A feature does not import another. Move what both need to sidecar/shared/.';
    const isListed = from.path === 'app/features.ts' && to.path.endsWith('/index.ts');
    return isListed ? undefined : 'Only app/features.ts names a feature, by its index.ts.';
  }
  if (to.folder === from.folder || (to.folder && to.row < from.row)) return undefined;
  return `Imports point inward: ${from.folder} may not use ${to.folder ?? to.path}.`;
}

export const importsPointInward = {
  create(context) {
    const check = ({ source }) => {
      const message =
        source?.value?.startsWith('.') && faultOfImport(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    const nodes =
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType';
    return { [nodes]: check };
  },
};
