import { loadParts } from '../app/parts.ts';
import {
  pickInstance,
  readInstances,
  type Instance,
  type Instances,
} from '../app/settings/instances.ts';
import { checked, flagLayer, settingsOf, valuesFrom, type Layer } from '../app/settings/layers.ts';
import type { Settings } from '../app/settings/schema.ts';
import { Steward, type StewardOptions } from '../app/steward.ts';
import { Inputs } from '../config/inputs.ts';
import type { Values } from '../config/values.ts';
import { Shell, type GlobalOptions } from '../core/commands/shell.ts';
import type { Terminal } from '../core/commands/terminal.ts';
import type { BackgroundPart } from '../core/feature.ts';
import { InputError, messageOf, StewardError } from '../model/errors.ts';
import { storageError } from '../store/store.ts';

/** An `Act` for the commands that belong to no feature, which get the whole shell. */
export type CliAct = <Parameters extends unknown[]>(
  work: (shell: CommandShell, ...parameters: Parameters) => Promise<void> | void,
) => (...parameters: Parameters) => Promise<void>;

/** Windows sends SIGHUP when the console is closed, and SIGBREAK for Ctrl+Break. */
/** Tests shorten the pauses with this. */
export type Timing = Pick<StewardOptions, 'backOff' | 'pollInterval'>;

const STOP_SIGNALS: NodeJS.Signals[] =
  process.platform === 'win32'
    ? ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']
    : ['SIGINT', 'SIGTERM'];
/** Docker and its like kill a process ten seconds after SIGTERM. */
const SHUTDOWN_TIME = 8500;

/** Opens Steward for one command, stops it on a signal, and turns an error into an exit code. */
export class CommandShell extends Shell<Steward> {
  private readonly warned = new Set<string>();
  private opened?: Steward;
  /** The journal's newest step when Steward was opened. */
  private firstStep = 0;

  constructor(
    terminal: Terminal,
    options: GlobalOptions,
    private readonly timing: Timing,
  ) {
    super(terminal, options);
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

  unsavedSettings(): Settings {
    return settingsOf(this.instance.layers);
  }

  parseSetting(key: string, text: string): Values {
    return valuesFrom(key, text, this.terminal.folder);
  }

  async steward(): Promise<Steward> {
    if (this.opened) return this.opened;
    this.opened = await Steward.open({ ...this.instance, ...this.timing });
    this.firstStep = this.opened.store.journal.newestStepId();
    return this.opened;
  }

  async withSettings(
    values: Values,
    flag: string,
    work: (steward: Steward) => Promise<void>,
  ): Promise<void> {
    const given = { name: 'the command line', values: checked(values, () => flag) };
    const steward = await Steward.open({
      layers: [...this.instance.layers, given],
      ...this.timing,
    });
    await work(steward).finally(() => steward.close());
  }

  async fromEach<Item>(
    ask: (steward: Steward, isOneOfSeveral: boolean) => Item[] | Promise<Item[]>,
  ): Promise<Item[]> {
    const instances = this.instances();
    if (instances.length === 1) return ask(await this.steward(), false);
    const items: Item[] = [];
    for (const instance of instances) {
      const steward = await Steward.open({ ...instance, ...this.timing });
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

  /** Gives the exit code. */
  async execute(work: (shell: this) => Promise<void> | void): Promise<number> {
    // A second signal finds no listener, and ends the process at once.
    const stop = (received: NodeJS.Signals): void => {
      if (received === 'SIGTERM' || received === 'SIGHUP')
        setTimeout(() => this.giveUp(), SHUTDOWN_TIME).unref();
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      this.stopping.abort();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
    try {
      await work(this);
      await this.followUp();
    } catch (error) {
      this.reportError(error);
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
    const parts: BackgroundPart<Steward>[] = await loadParts('background');
    for (const { afterCommand } of parts) await afterCommand?.(this.opened, this, this.firstStep);
  }

  /**
   * Exits at once. An unanswered write is in the journal, and the next start checks if it was made.
   */
  private giveUp(): void {
    this.say(
      'Stopped without waiting longer for an answer. Steward continues from here the next time it starts.',
    );
    process.exit(this.hasPrinted ? this.exitCode : 1);
  }

  private reportError(thrown: unknown): void {
    const folder = this.opened?.store.folder;
    const error = (folder && storageError(folder, thrown)) || thrown;
    const isExpected = error instanceof StewardError;
    const message = this.stopping.signal.aborted && !isExpected ? 'Stopped.' : messageOf(error);
    this.exitCode = error instanceof InputError ? 2 : 1;
    this.say(
      isExpected || message === 'Stopped.'
        ? message
        : `Steward had an unexpected error. Please report it.\n${error instanceof Error ? error.stack : message}`,
    );
    if (!this.hasPrinted)
      this.print({ error: { code: isExpected ? error.code : 'internal', message } }, () => '');
  }
}
