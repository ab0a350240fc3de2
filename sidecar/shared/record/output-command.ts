// What `nfo export` and `mp4 tag` share.
import type { Shell } from '../../core/commands/shell.ts';
import { printable } from '../../core/commands/terminal.ts';
import { runOptionsOf, type SceneFlags } from '../scenes/flags.ts';

export interface OutputFlags extends SceneFlags {
  apply?: boolean;
  overwrite?: boolean;
}

/** Lines of a plan beyond this many are counted, but not printed. */
const MOST_LISTED = 50;

export async function runOutput(shell: Shell, kind: string, flags: OutputFlags): Promise<void> {
  const { run } = await shell.runUnprinted(kind, runOptionsOf(shell, flags));
  const { runs } = await shell.steward();
  // The first line and the last tell only that the run started and ended.
  const lines = runs.log(run.id, { offset: 0, limit: Number.MAX_SAFE_INTEGER }).items.slice(1, -1);
  const plan = lines.filter(({ level }) => level === 'info').map(({ message }) => message);
  const { to_write = 0, kept = 0 } = run.result?.counts ?? {};
  shell.print({ ...run, plan }, () =>
    [
      ...plan.slice(0, MOST_LISTED).map(printable),
      plan.length > MOST_LISTED &&
        `…and ${String(plan.length - MOST_LISTED)} more, which --json lists.`,
      shell.view.ending(run, { isOnFiles: true }),
      to_write > 0 && 'Nothing was written. Add --apply to do it.',
      kept > 0 && !flags.overwrite && '--overwrite also replaces what Steward did not write.',
    ]
      .filter(Boolean)
      .join('\n'),
  );
}
