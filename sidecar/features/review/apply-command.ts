import type { Commands } from '../../core/commands/commands.ts';
import { InputError } from '../../model/errors.ts';
import type { ChoiceOptions } from './choice-flags.ts';
import { filterOf, isNarrowed, withFilter, type FilterOptions } from './filter-flags.ts';

const EXAMPLES = `
A FIELD is a name such as title or tags, or one item of a list, such as "tags:Kites".

Examples:
  steward apply 17 18                        the safe changes; conflicts stay open
  steward apply 17 --accept title --keep date
  steward apply 17 --keep "tags:Kites"       every new tag but this one
  steward apply 17 --set "title=Kite Day"
  steward apply --safe --kind performer`;

const collect = (value: string, others: string[] = []): string[] => [...others, value];

export const applyCommand: Commands = (program, act) => {
  const command = program
    .command('apply')
    .description('write the safe changes of proposals, and the conflicts that you accept')
    .argument('[id...]', "proposals; giving an uncertain match's id picks it")
    .option('--accept <field>', "take the source's value, even if it is a conflict", collect)
    .option('--accept-all', 'accept every conflict of these proposals, except a merge')
    .option('--keep <field>', 'keep your value until the source changes again', collect)
    .option('--later <field>', 'leave this change open, to decide later', collect)
    .option(
      '--set <field=value>',
      'write a value of your own; repeat it for each item of a list',
      collect,
    )
    .option('--accept-with-alias', 'take the new name, and keep the old one as an alias')
    .option('--keep-with-alias', 'keep the name, and add the new one as an alias')
    .option('--safe', 'in place of ids: every safe change that the filter matches');
  withFilter(command)
    .addHelpText('after', EXAMPLES)
    .action(
      act(
        async (
          shell,
          ids: string[],
          options: ChoiceOptions & FilterOptions & { safe?: boolean },
        ) => {
          const { decisionsOf, hasChoices } = await import('./choice-flags.ts');
          if (ids.length > 0 === Boolean(options.safe))
            throw new InputError(
              'Give either proposal ids or --safe. "steward review" lists the ids.',
            );
          if (options.safe && hasChoices(options))
            throw new InputError(
              '--safe takes no choices. Give the ids of the proposals to decide on.',
            );
          const steward = await shell.steward();
          const filter = await filterOf(steward, options);
          if (!options.safe && isNarrowed(filter))
            throw new InputError('A filter goes with --safe, not with ids.');
          const proposals = ids.map((id) => steward.review.get(id.replace(/^#/, '')));
          if (
            options.acceptAll &&
            !options.accept &&
            proposals.some(({ changes }) => changes.some((each) => each.irreversible))
          ) {
            shell.say('A merge cannot be undone, so it has to be named: --accept stash_ids.');
          }
          const request = options.safe
            ? { filter }
            : { decisions: decisionsOf(proposals, options) };
          shell.printWrites(await steward.changes.apply(request, shell.monitor));
          const left = options.safe && steward.review.totals(filter);
          if (left && left.conflicts > 0) shell.say(`Still open: ${shell.view.summary(left)}`);
        },
      ),
    );
};
