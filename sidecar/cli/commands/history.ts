import { Option } from 'commander';
import { KINDS } from '../../model/fields.ts';
import type { Kind } from '../../model/values.ts';
import type { Commands } from '../command.ts';

export const historyCommands: Commands = (program, act) => {
  program
    .command('history')
    .description('list the batches that Steward wrote, newest first')
    .argument('[batch]', "show this batch's writes, each with before and after")
    .action(
      act(async (shell, batchId: string | undefined) => {
        const { history } = await shell.steward();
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
    .description('take a batch back, sparing whatever was edited since')
    .argument('[batch]', 'by default the newest that is still in force, undos aside')
    .addOption(new Option('--kind <kind>', 'only what it did to this kind of entry').choices(KINDS))
    .option('--entity <id>', 'with --kind: only what it did to this one entry')
    .action(
      act(
        async (
          shell,
          batchId: string | undefined,
          { kind, entity }: { kind?: Kind; entity?: string },
        ) => {
          const { changes, history, store } = await shell.steward();
          const resumes = store.journal.unfinished().some(({ step }) => step.reverses);
          const report = await changes.undo({ batchId, kind, entityId: entity }, shell.monitor);
          if (report.outcomes.length === 0)
            return shell.print(report, () =>
              batchId
                ? `Nothing of that is left to undo in batch ${batchId}.`
                : resumes
                  ? 'The undo that was interrupted is complete.'
                  : 'There is nothing to undo.',
            );
          const undo = report.batchId && history.batch(report.batchId);
          if (undo) shell.say(`${undo.label} (batch ${undo.undoes})`);
          shell.printWrites(report);
        },
      ),
    );
};
