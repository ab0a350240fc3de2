// Follows docs/extending.md in a copy of the sidecar, from which another feature is deleted too.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { stewardForTest } from '../support/steward.ts';

const node = (args: string[], options: object) =>
  promisify(execFile)(process.execPath, args, options);

it(
  "compiles and runs the manual's feature, in a sidecar without Plex",
  { timeout: 240_000 },
  async () => {
    const { stash, folder, env, changes } = await stewardForTest();
    await stash.seed.videos(['Kites (2021).mp4', 'Walk (1080).mp4']);
    for (const name of ['sidecar', 'package.json', 'tsconfig.json'])
      cpSync(packagePath(name), join(folder, name), { recursive: true });
    symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'), 'junction');

    const features = join(folder, 'sidecar', 'features');
    rmSync(join(features, 'plex'), { recursive: true });
    mkdirSync(join(features, 'years'));
    const guide = readFileSync(packagePath('docs', 'extending.md'), 'utf8');
    for (const [, name, code] of guide.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms))
      writeFileSync(join(features, 'years', name), code);
    const list = join(folder, 'sidecar', 'app', 'features.ts');
    writeFileSync(list, readFileSync(list, 'utf8').replaceAll('plex', 'years'));

    const compiled = await node([packagePath('node_modules/typescript/bin/tsc')], {
      cwd: folder,
    }).catch((error) => error);
    expect(compiled.stdout).toBe('');
    await node(['dist/sidecar/cli/main.js', 'years'], { cwd: folder, env });

    expect(changes()).toMatchObject([{ field: 'date', status: 'fill', incoming: '2021' }]);
  },
);
