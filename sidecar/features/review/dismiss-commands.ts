import type { Commands } from '../../core/commands/commands.ts';
import { plural } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import { filterOf, isNarrowed, withFilter, type FilterOptions } from './filter-flags.ts';

export const dismissCommands: Commands = (program, act) => {
  const dismiss = program
    .command('dismiss')
    .description('set proposals aside until their source changes again, or permanently')
    .argument('[id...]', 'proposals; with --field, only their changes to that field')
    .option('--all', 'in place of ids: every change that the filter matches')
    .option('--forever', 'never propose the field again; without --field, the whole entry');
  withFilter(dismiss).action(
    act(
      async (
        shell,
        given: string[],
        options: FilterOptions & { all?: boolean; forever?: boolean },
      ) => {
        const { all = false, forever, field } = options;
        if (given.length > 0 === all)
          throw new InputError(
            'Give either proposal ids or --all. "steward review" lists the ids.',
          );
        const steward = await shell.steward();
        const filter = await filterOf(steward, options);
        if (!all && isNarrowed({ ...filter, field: undefined }))
          throw new InputError('Only --field goes with ids. The other filters go with --all.');
        const ids = await steward.changes.dismiss(
          all ? { filter, forever } : { ids: given, field, forever },
        );
        shell.print({ ids }, () =>
          ids.length === 0
            ? 'Nothing to dismiss.'
            : `Made ${plural(ids.length, 'dismissal')}. "steward dismissals" lists them, and takes them back.`,
        );
      },
    ),
  );

  const dismissals = program
    .command('dismissals')
    .description('list dismissals, and take them back');
  dismissals
    .command('list', { isDefault: true })
    .description('list the current dismissals, newest first')
    .action(
      act(async (shell) => {
        await shell.printPages((await shell.steward()).review.dismissalPages(), {
          spaced: true,
          each: (dismissal) => shell.view.dismissal(dismissal),
          last: (count) => (count === 0 ? 'Nothing is dismissed.' : ''),
        });
      }),
    );
  dismissals
    .command('restore')
    .description('take dismissals back, so that their changes return to review')
    .argument('<id...>', 'dismissals')
    .action(
      act(async (shell, ids: string[]) => {
        const restored = await (await shell.steward()).changes.restore(ids);
        shell.print({ restored }, () => `Took back ${plural(restored, 'dismissal')}.`);
      }),
    );
};
