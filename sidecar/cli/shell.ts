import { resolve } from 'node:path';
import { exportAfterCommand } from '../features/nfo/after-apply.ts';
import { Steward } from '../app/steward.ts';
import { Inputs } from '../config/inputs.ts';
import {
  pickInstance,
  readInstances,
  type Instance,
  type Instances,
} from '../app/settings/instances.ts';
import { flagLayer, type Layer } from '../app/settings/layers.ts';
import { plural } from '../model/collections.ts';
import { InputError, messageOf, StewardError } from '../model/errors.ts';
import type { WriteReport } from '../model/history.ts';
import { problemInWords, type Monitor, type Run } from '../model/run.ts';
import type { Ended } from '../runs/execution.ts';
import { storageError } from '../store/store.ts';
import { ProgressBar } from './progress.ts';
import { printable, writeAndWait, type Terminal } from '../core/commands/terminal.ts';
import { pagesAsJson, pagesInWords, type Listing } from '../core/commands/pages.ts';
import { View } from '../core/commands/view.ts';

interface GlobalOptions {
  json?: boolean;
  logLevel?: string;
  instance?: string;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** Docker and its like kill a process ten seconds after SIGTERM. */
const GRACE = 8500;

/** What every command works with: Steward, the terminal, and the rules for output and exit codes. */
export class Shell {
  readonly view: View;
  /** Draws a progress bar on a terminal. Its signal is Ctrl+C, after which work winds down. */
  readonly monitor: Required<Monitor>;
  private readonly bar: ProgressBar;
  private readonly warned = new Set<string>();
  private readonly stopping = new AbortController();
  private opened?: Steward;
  /** The journal's newest step when Steward was opened. */
  private firstStep = 0;
  private hasPrinted = false;
  private exitCode = 0;

  constructor(
    readonly terminal: Terminal,
    readonly options: GlobalOptions,
  ) {
    this.view = new View(terminal);
    this.bar = new ProgressBar(terminal.stderr);
    this.monitor = {
      signal: this.stopping.signal,
      progress: (progress) => this.bar.show(progress),
      report: (problem) => this.say(`${problem.severity}: ${problemInWords(problem)}`),
    };
  }

  /** All of them, or the one that `--instance` picks. */
  instances(
    inputs = new Inputs(this.terminal.env, this.terminal.folder),
    flags: Layer[] = [],
  ): Instances {
    const { logLevel, instance } = this.options;
    const all = readInstances(inputs, [
      ...flags,
      ...(logLevel ? [flagLayer('log_level', logLevel)] : []),
    ]);
    for (const warning of inputs.warnings) {
      if (!this.warned.has(warning)) this.say(`warning: ${warning}`);
      this.warned.add(warning);
    }
    return instance === undefined ? all : [pickInstance(all, instance)];
  }

  get instance(): Instance {
    return pickInstance(this.instances());
  }

  get layers(): readonly Layer[] {
    return this.instance.layers;
  }

  /** From the working folder. */
  pathOf(given: string): string {
    return resolve(this.terminal.folder, given);
  }

  /** Opened on first use, and closed when the command ends. */
  async steward(): Promise<Steward> {
    if (this.opened) return this.opened;
    this.opened = await Steward.open(this.instance);
    this.firstStep = this.opened.store.journal.newestStepId();
    return this.opened;
  }

  /** For a command that speaks of every instance unless `--instance` picks one. */
  async fromEach<Item>(
    ask: (steward: Steward, isOneOfSeveral: boolean) => Item[] | Promise<Item[]>,
  ): Promise<Item[]> {
    const instances = this.instances();
    if (instances.length === 1) return ask(await this.steward(), false);
    const items: Item[] = [];
    for (const instance of instances) {
      const steward = await Steward.open(instance);
      try {
        items.push(...(await ask(steward, true)));
      } finally {
        await steward.close();
      }
    }
    return items;
  }

  async close(): Promise<void> {
    await this.opened?.close();
    this.opened = undefined;
  }

  /** The command's one result: as JSON if that was asked for, and otherwise in words. */
  print(value: unknown, inWords: () => string): void {
    this.bar.clear();
    this.hasPrinted = true;
    const text = this.options.json ? JSON.stringify(value, null, 2) : inWords();
    if (text) this.terminal.stdout.write(`${text}\n`);
  }

  /** The same for a list that may be as long as the library, a page at a time. */
  async printPages<Item>(pages: Iterable<readonly Item[]>, listing: Listing<Item>): Promise<void> {
    this.bar.clear();
    this.hasPrinted = true;
    for (const text of (this.options.json ? pagesAsJson : pagesInWords)(pages, listing))
      await writeAndWait(this.terminal.stdout, text);
  }

  /** A remark beside the result, on standard error. */
  say(message: string): void {
    this.bar.clear();
    this.terminal.stderr.write(`${printable(message)}\n`);
  }

  /** The command goes on, but ends as having failed in part. */
  fail(): void {
    this.exitCode = 1;
  }

  /** Does a run with a progress bar, and prints how it went. */
  async run(kind: string, options: Record<string, unknown>): Promise<Run> {
    const { run } = await this.runUnprinted(kind, options);
    this.print(run, () => this.view.run(run));
    return run;
  }

  /** For a command that has words of its own for the result. */
  async runUnprinted(
    kind: string,
    options: Record<string, unknown>,
    monitor: Monitor = this.monitor,
  ): Promise<Ended> {
    const ended = await (await this.steward()).runs.run(kind, options, monitor);
    if (ended.run.state !== 'done') this.fail();
    return ended;
  }

  printWrites(report: WriteReport, advice: string[] = []): void {
    if (report.failed > 0 || this.stopping.signal.aborted) this.fail();
    this.print(report, () => [this.view.writes(report), ...advice].join('\n'));
  }

  /** Gives the exit code. */
  async carryOut(work: (shell: Shell) => Promise<void> | void): Promise<number> {
    // A second signal finds no listener, and ends the process at once.
    const stop = (received: NodeJS.Signals): void => {
      if (received === 'SIGTERM') setTimeout(() => this.giveUp(), GRACE).unref();
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      this.stopping.abort();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
    try {
      await work(this);
      await this.followUp();
    } catch (error) {
      this.explain(error);
    } finally {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      this.bar.clear();
      await this.close();
    }
    return this.exitCode;
  }

  /** What `serve` would do after this command's writes. */
  private async followUp(): Promise<void> {
    if (!this.opened || this.stopping.signal.aborted) return;
    const run = await exportAfterCommand(this.opened, this.firstStep, this.monitor);
    const written = run?.result?.applied?.written;
    if (written) this.say(`Exported ${plural(written, 'file')} for media servers.`);
    if (run && run.state !== 'done') this.fail();
  }

  /** A write whose answer never came is in the journal, and the next start settles it. */
  private giveUp(): void {
    this.say('Stopped without waiting longer for an answer. The next start picks up from here.');
    process.exit(this.hasPrinted ? this.exitCode : 1);
  }

  private explain(thrown: unknown): void {
    const folder = this.opened?.store.folder;
    const error = (folder && storageError(folder, thrown)) || thrown;
    const isExpected = error instanceof StewardError;
    const message = this.stopping.signal.aborted && !isExpected ? 'Stopped.' : messageOf(error);
    this.exitCode = error instanceof InputError ? 2 : 1;
    this.say(
      isExpected || message === 'Stopped.'
        ? message
        : `Steward met an unexpected fault. Please report it.\n${error instanceof Error ? error.stack : message}`,
    );
    if (!this.hasPrinted)
      this.print({ error: { code: isExpected ? error.code : 'internal', message } }, () => '');
  }
}
