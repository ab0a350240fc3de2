import { resolve } from 'node:path';
import type { Values } from '../../config/values.ts';
import type { WriteReport } from '../../model/history.ts';
import { problemInWords, type Monitor, type Run } from '../../model/run.ts';
import type { Ended } from '../../runs/execution.ts';
import type { Services } from '../services.ts';
import { pagesAsJson, pagesInWords, type ListFormat } from './pages.ts';
import { ProgressBar } from './progress.ts';
import { printable, writeAndWait, type Terminal } from './terminal.ts';
import { View } from './view.ts';

export interface GlobalOptions {
  json?: boolean;
  logLevel?: string;
  instance?: string;
}

type SettingsOf<S> = S extends { settings: infer Settings } ? Settings : never;

/** What every command works with: the services, the terminal, and the rules for output and exit codes. */
export abstract class Shell<out S = Services> {
  readonly view: View;
  /** Draws a progress bar on a terminal. Ctrl+C aborts its signal, which asks the work to stop. */
  readonly monitor: Required<Monitor>;
  protected readonly bar: ProgressBar;
  protected readonly stopping = new AbortController();
  protected hasPrinted = false;
  protected exitCode = 0;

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

  /** Opened on first use, and closed when the command ends. */
  abstract steward(): Promise<S & Services>;

  abstract close(): Promise<void>;

  /** Opens the instance with some settings from a `flag`, for as long as the work takes. */
  abstract withSettings(
    values: Values,
    flag: string,
    work: (steward: S) => Promise<void>,
  ): Promise<void>;

  /** Asks every instance, or only the one that `--instance` picks, and joins the answers. */
  abstract fromEach<Item>(
    ask: (steward: S, isOneOfSeveral: boolean) => Item[] | Promise<Item[]>,
  ): Promise<Item[]>;

  /** The settings without those saved in the data folder, for when that cannot be opened. */
  abstract unsavedSettings(): SettingsOf<S>;

  /** Reads one setting as it is typed on a command line. */
  abstract parseSetting(key: string, text: string): Values;

  /** Resolves a path from the working folder. */
  pathOf(given: string): string {
    return resolve(this.terminal.folder, given);
  }

  /** The command's one result: as JSON if that was asked for, and otherwise in words. */
  print(value: unknown, inWords: () => string): void {
    this.bar.clear();
    this.hasPrinted = true;
    const text = this.options.json ? JSON.stringify(value, null, 2) : inWords();
    if (text) this.terminal.stdout.write(`${text}\n`);
  }

  /** The same for a list that may be as long as the library, a page at a time. */
  async printPages<Item>(
    pages: Iterable<readonly Item[]>,
    format: ListFormat<Item>,
  ): Promise<void> {
    this.bar.clear();
    this.hasPrinted = true;
    for (const text of (this.options.json ? pagesAsJson : pagesInWords)(pages, format))
      await writeAndWait(this.terminal.stdout, text);
  }

  /** Prints a message that is not the result, on standard error. */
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

  /**
   * Does a run without printing its result, for a command that prints the result in its own way.
   */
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
}
