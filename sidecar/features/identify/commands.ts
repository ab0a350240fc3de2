import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Act, Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import type { Services } from '../../core/services.ts';
import { plural } from '../../model/collections.ts';
import { InputError, StewardError } from '../../model/errors.ts';
import type { Problem } from '../../model/run.ts';
import type { Origin } from '../../model/statement.ts';
import { runOptionsOf, type SceneFlags } from '../../shared/scenes/flags.ts';
import type { Identification } from './identification.ts';
import type { Settings } from './settings.ts';
import type { SceneFilter } from './status.ts';

interface RunOptions extends SceneFlags {
  limit?: number;
  apply?: boolean;
}

export const commands: Commands<Services<Settings>> = (program, act) => {
  const identify = program
    .command('identify')
    .description('find out which scene each video is, by its hashes, its name and what Stash knows')
    .option('--path <folder>', 'only the scenes in this folder')
    .addOption(
      new Option('--scene <id...>', 'only these scenes, even if organised').conflicts([
        'path',
        'filter',
        'limit',
      ]),
    )
    .option('--filter <name>', "the scenes of one of Stash's saved filters")
    .option(
      '--limit <count>',
      'try at most this many scenes; those never tried come first',
      wholeNumber,
    )
    .option('--apply', 'write the certain matches; without it, nothing in Stash changes')
    .action(
      act(async (shell, options: RunOptions) => {
        const { result } = await shell.run('identify', runOptionsOf(shell, options));
        const { unmatched, without_phash: unhashed } = result?.counts ?? {};
        if (unmatched) shell.say('"steward identify list" says why a scene is unmatched.');
        if (unhashed) shell.say('"steward identify phashes --generate" makes the missing phashes.');
      }),
    );
  lookingCommands(identify, act);
  decidingCommands(identify, act);
  hashCommands(identify, act);
};

function lookingCommands(identify: Command, act: Act<Services<Settings>>): void {
  identify
    .command('list')
    .description('list the scenes that wait or are unmatched, with reasons and candidates')
    .addOption(new Option('--status <status>').choices(['waiting', 'unmatched', 'failed']))
    .option('--text <text>', "part of the file's path")
    .action(
      act(async (shell, filter: SceneFilter) => {
        const { service, words } = await open(shell);
        const { items } = await service.list(filter, { offset: 0, limit: Infinity });
        shell.print(items, () => words.scenes(items));
      }),
    );
  identify
    .command('search')
    .description('search the Stash-Boxes, and score what is found for one scene')
    .argument('<scene>', "the scene's id in Stash")
    .argument('<query...>', 'words, a URL or an id')
    .action(
      act(async (shell, scene: string, query: string[]) => {
        const { service, words } = await open(shell);
        const result = await service.search(scene, query.join(' '));
        tell(shell, result.problems);
        shell.print(result, () => words.candidates(result.candidates) || 'Nothing was found.');
      }),
    );
  identify
    .command('test')
    .description('show how a file name would be read and matched')
    .argument('<name>', 'the file need not exist')
    .option('--duration <seconds>', "the video's length", wholeNumber)
    .action(
      act(async (shell, name: string, { duration }: { duration?: number }) => {
        const { service, words } = await open(shell);
        const result = await service.test(name, duration);
        tell(shell, result.problems);
        shell.print(result, () => words.test(result));
      }),
    );
}

function decidingCommands(identify: Command, act: Act<Services<Settings>>): void {
  const aboutCandidate = (name: string, description: string): Command =>
    identify
      .command(name)
      .description(description)
      .argument('<scene>', "the scene's id in Stash")
      .argument('<candidate>', 'its id on a Stash-Box, or its URL');

  aboutCandidate('pick', 'link a scene to a candidate, and fill it in').action(
    act(async (shell, scene: string, candidate: string) => {
      const { service } = await open(shell);
      shell.printWrites(await service.pick(scene, await theOnly(shell, service, scene, candidate)));
    }),
  );
  aboutCandidate('reject', 'reject a candidate, so that it is never offered again').action(
    act(async (shell, scene: string, candidate: string) => {
      const { service } = await open(shell);
      const ids = await service.reject(scene, await theOnly(shell, service, scene, candidate));
      shell.print({ ids }, () => 'Rejected. "steward dismissals" can take that back.');
    }),
  );
}

function hashCommands(identify: Command, act: Act<Services<Settings>>): void {
  identify
    .command('phashes')
    .description('count the scenes to identify that have no phash')
    .option('--generate', "have Stash make them, as a job in Stash's own queue")
    .action(
      act(async (shell, { generate }: { generate?: boolean }) => {
        const { service } = await open(shell);
        const selection = runOptionsOf(shell, identify.opts<RunOptions>());
        if (generate) {
          const job = await service.generatePhashes(selection);
          const queued = `Stash is making phashes for ${plural(job.scenes, 'scene')}. Identify again when it is done.`;
          return shell.print(job, () => (job.jobId ? queued : 'No phash is missing.'));
        }
        const missing = await service.countUnhashed(selection);
        shell.print({ missing }, () => `${plural(missing, 'scene')} without a phash.`);
      }),
    );
  identify
    .command('fingerprints')
    .description('list the matches that you picked and whose fingerprints were not sent')
    .option('--send', 'send them to their Stash-Boxes; this cannot be undone')
    .action(
      act(async (shell, { send }: { send?: boolean }) => {
        const { service, words } = await open(shell);
        const unsent = await service.unsentFingerprints();
        if (!send) return shell.print(unsent, () => words.unsent(unsent));
        const result = await service.sendFingerprints(unsent.items.map(({ sceneId }) => sceneId));
        tell(shell, result.problems);
        shell.print(result, () => `Sent ${plural(result.sent, 'fingerprint')}.`);
      }),
    );
}

async function open(shell: Shell<Services<Settings>>) {
  const { Identification } = await import('./identification.ts');
  const { IdentifyView } = await import('./output.ts');
  const service = new Identification(await shell.steward());
  return { service, words: new IdentifyView(shell.view.colors) };
}

async function theOnly(
  shell: Shell<Services<Settings>>,
  service: Identification,
  scene: string,
  query: string,
): Promise<Origin> {
  const { candidates, problems } = await service.search(scene, query);
  tell(shell, problems);
  const [only, another] = candidates;
  if (only && !another) return only.origin;
  const message = `"${query}" matches ${plural(candidates.length, 'scene')} on the Stash-Boxes that answered. "steward identify search" shows their ids.`;
  throw problems.length > 0 ? new StewardError('unreachable', message) : new InputError(message);
}

function tell(shell: Shell<Services<Settings>>, problems: Problem[]): void {
  for (const problem of problems) {
    shell.monitor.report(problem);
    shell.fail();
  }
}

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}
