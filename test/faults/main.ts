// npm run faults -- [--rounds N] [--seed N] [--hook MS] ["PHASE[: MISHAP[, HOOK]]"…]   See docs/testing.md.
// Where it may, it starts itself again in a mount namespace, so that its disks end with it.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';

const { env, argv, execPath, execArgv } = process;
const isInside = env.STEWARD_OWN_MOUNTS === '1';
const apart = process.getuid?.() === 0 ? '-m' : '-rm';
const mayMount = () =>
  spawnSync('unshare', [apart, 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;

if (!isInside && mayMount()) {
  const options = { stdio: 'inherit', env: { ...env, STEWARD_OWN_MOUNTS: '1' } } as const;
  const again = [apart, execPath, ...execArgv, ...argv.slice(1)];
  process.exitCode = spawnSync('unshare', again, options).status ?? 1;
} else {
  const { play } = await import('./play.ts');
  process.exitCode = await play(isInside);
}
