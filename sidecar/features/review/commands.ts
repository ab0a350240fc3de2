import type { Commands } from '../../core/commands/commands.ts';
import { applyCommand } from './apply-command.ts';
import { dismissCommands } from './dismiss-commands.ts';
import { filterOf, withFilter, type FilterOptions } from './filter-flags.ts';

export const commands: Commands = (program, act) => {
  withFilter(program.command('review'))
    .description('show the open proposals')
    .action(
      act(async (shell, options: FilterOptions) => {
        const steward = await shell.steward();
        const filter = await filterOf(steward, options);
        const { view } = shell;
        await shell.printPages(steward.review.pages(filter), {
          spaced: true,
          each: (proposal) => view.proposal(proposal),
          last: () => view.summary(steward.review.totals(filter)),
        });
      }),
    );
  applyCommand(program, act);
  dismissCommands(program, act);
};
