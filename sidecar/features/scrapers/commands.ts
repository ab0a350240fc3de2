import { Option, type Command } from 'commander';
import type { Act, Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';
import { printable } from '../../core/commands/terminal.ts';
import type { Services } from '../../core/services.ts';
import type { ScraperTestRequest } from './scraper-test.ts';
import type { Settings } from './settings.ts';
import type { ScrapeOptions } from './source.ts';

const KINDS = ['scene', 'performer', 'group', 'gallery'] as const;

const words = (): Promise<typeof import('./output.ts')> => import('./output.ts');

export const commands: Commands<Services<Settings>> = (program, act) => {
  const scrape = program
    .command('scrape')
    .description("fill entries from Stash's scrapers; find, install and try scrapers");
  for (const kind of [...KINDS, undefined]) addRun(scrape, act, kind);

  scrape
    .command('list')
    .description('list the installed scrapers, with what each can do')
    .action(
      act(async (shell) => {
        const { Scrapers } = await import('../../servers/stash/scrapers.ts');
        const { scrapersInWords } = await words();
        const { all } = await Scrapers.of((await shell.steward()).stash);
        shell.print(all, () => scrapersInWords(shell.view.colors, all));
      }),
    );

  scrape
    .command('find')
    .description("find a scraper's package among Stash's sources")
    .argument('[url-or-name]', 'without it, the packages that have an update')
    .action(
      act(async (shell, query: string | undefined) => {
        const { suggestPackages } = await import('./suggestions.ts');
        const { packagesInWords } = await words();
        const found = await suggestPackages((await shell.steward()).stash, query ?? '');
        for (const problem of found.problems) shell.say(problem);
        if (found.problems.length > 0) shell.fail();
        shell.print(found, () => packagesInWords(shell.view.colors, found.items, query));
      }),
    );

  scrape
    .command('install')
    .description('install or update a package, with those that it requires')
    .argument('<id>', 'as "steward scrape find" shows it')
    .option('--source <name>', 'the package source to use, if several offer it')
    .action(
      act(async (shell, id: string, { source }: { source?: string }) => {
        const { installPackage } = await import('../../servers/stash/scraper-install.ts');
        const installation = await installPackage((await shell.steward()).stash, id, source);
        shell.print(installation, () => printable(installation.message));
      }),
    );

  scrape
    .command('test')
    .description('show what a scraper returns, or why it fails; nothing is proposed')
    .argument('[url]', 'a page to read')
    .addOption(new Option('--kind <kind>', 'by default the first that fits').choices(KINDS))
    .option('--scraper <id>', 'the scraper to ask with --name or --id')
    .option('--name <text>', 'search for this')
    .option('--id <id>', 'scrape by fragment: give the scraper this entry of your library')
    .action(
      act(async (shell, url: string | undefined, options: ScraperTestRequest) => {
        const { tryScraper } = await import('./scraper-test.ts');
        const { testInWords } = await words();
        const result = await tryScraper((await shell.steward()).stash, { ...options, url });
        if (result.outcome === 'failed') shell.fail();
        shell.print(result, () => testInWords(shell.view.colors, result));
      }),
    );
};

function addRun(scrape: Command, act: Act<Services<Settings>>, kind: ScrapeOptions['kind']): void {
  const command = scrape
    .command(kind ?? 'all')
    .description(`propose what scrapers say of each ${kind ?? 'entry'}, by default from its URLs`)
    .option('--scraper <id>', 'ask this scraper')
    .addOption(
      new Option('--by <way>', 'how to ask it; by default the first that it offers').choices([
        'fragment',
        'name',
        'url',
      ]),
    )
    .option('--again', 'also scrape what has been scraped before')
    .addOption(applyOption());
  if (kind) {
    command
      .argument('[ids...]', 'by default all that are not organised')
      .option('--url <url>', 'with one id: read this page')
      .option('--name <text>', 'with one id and --scraper: search for this');
  }
  command.action(
    act(async (shell) => {
      const ids = command.args.length > 0 ? command.args : undefined;
      await shell.run('scrape', { ...command.opts(), kind, ids });
    }),
  );
}
