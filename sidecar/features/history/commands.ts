import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import { messageOf } from '../../model/errors.ts';
import { KINDS } from '../../model/fields.ts';
import type { Kind } from '../../model/values.ts';
import { nextAfterUndo } from './output.ts';

export const commands: Commands = (program, act) => {
  program
    .command('history')
    .description('list the batches that Steward wrote, newest first')
    .argument('[batch]', "show this batch's writes, each with before and after")
    .action(
      act(async (shell, batchId: string | undefined) => {
        const { changes, history, log } = await shell.steward();
        // History can be read while Stash is down. Writes with an unknown outcome then stay
        // unknown.
        await changes.lookForUnknownWrites().catch((error: unknown) => log.debug(messageOf(error)));
        const { view } = shell;
        if (batchId === undefined) {
          const { items } = history.batches();
          return shell.print(
            items,
            () =>
              items.map((each) => view.batch(each)).join('\n') ||
              'Steward has written nothing yet.',
          );
        }
        const batch = history.batch(batchId);
        await shell.printPages(history.pages(batchId), {
          first: view.batch(batch),
          each: (entry) => view.entry(entry),
          within: (entries) => ({ ...batch, entries }),
        });
      }),
    );

  program
    .command('undo')
    .description('take a batch back, but keep whatever was edited since')
    .argument(
      '[batch...]',
      'by default the newest batch that is not an undo and has not been undone',
    )
    .option('--force', 'put old values back even where they were edited since')
    .addOption(new Option('--kind <kind>', 'only what it did to this kind of entry').choices(KINDS))
    .option('--entity <id>', 'with --kind: only what it did to this one entry')
    .action(act(undo));
};

interface UndoFlags {
  force?: boolean;
  kind?: Kind;
  entity?: string;
}

async function undo(
  shell: Shell,
  ids: string[],
  { force, kind, entity }: UndoFlags,
): Promise<void> {
  const { changes, history, store } = await shell.steward();
  const [batchId, ...newer] = ids;
  const resumes = store.journal.unfinished().some(({ step }) => step.reverses);
  const report = await changes.undo(
    { batchId, newer, force, kind, entityId: entity },
    shell.monitor,
  );
  if (report.outcomes.length === 0) {
    const nothing = batchId
      ? `Nothing of that is left to undo in batch ${ids.join(', ')}.`
      : resumes
        ? 'The undo that was interrupted is complete.'
        : 'There is nothing to undo.';
    shell.print(report, () => nothing);
    return;
  }
  const batchIds = report.undo?.batchIds ?? [];
  for (const id of batchIds) shell.say(`Undo: ${history.batch(id).label} (batch ${id})`);
  const flags = [kind && `--kind ${kind}`, entity && `--entity ${entity}`].filter(Boolean);
  shell.printWrites(report, nextAfterUndo(report, flags.join(' '), force === true));
}
