// Asks questions in a terminal, or takes the answers from flags.
import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import type { Shell } from '../core/commands/shell.ts';
import { printable } from '../core/commands/terminal.ts';
import { StewardError } from '../model/errors.ts';

export interface Question<Result> {
  text: string;
  /** The answer that a flag has given. */
  given?: string;
  /** What Enter alone means. */
  offered?: string;
  /** Neither the answer nor the offer is shown. */
  isSecret?: true;
  /** Throws a `StewardError` that says what is wrong with an answer. */
  check: (answer: string) => Result | Promise<Result>;
}

export class Dialogue {
  readonly warnings: string[] = [];
  private readonly reader?: Interface;
  private lines?: AsyncIterator<string>;
  private isHidden = false;
  private isCancelled = false;

  constructor(
    private readonly shell: Shell,
    asks: boolean,
  ) {
    const { stdin, stderr } = shell.terminal;
    if (!asks || !stdin) return;
    const output = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        if (!this.isHidden) stderr.write(chunk.toString());
        done();
      },
    });
    Object.assign(output, { columns: stderr.columns });
    const { signal } = shell.monitor;
    // Without a history, the up arrow cannot bring the key back.
    const reader = createInterface({
      input: stdin,
      output,
      terminal: stdin.isTTY === true,
      historySize: 0,
      signal,
    });
    // In a terminal, Ctrl+C and Ctrl+D close it. A pipe only runs out of answers.
    reader.on('close', () => (this.isCancelled = stdin.isTTY === true));
    this.reader = reader;
    this.lines = reader[Symbol.asyncIterator]();
  }

  /** False in a script, where every question gets its offered answer. */
  get isAsking(): boolean {
    return this.lines !== undefined;
  }

  /** Asks until an answer passes its check. Where nobody can answer, a failed check is thrown. */
  async ask<Result>(question: Question<Result>): Promise<Result> {
    for (let { given } = question; ; given = undefined) {
      const typed = given ?? (await this.read(question));
      try {
        return await question.check(typed?.trim() || (question.offered ?? ''));
      } catch (error) {
        if (!(error instanceof StewardError) || !this.lines) throw error;
        this.tell(this.shell.view.colors.red('✗'), error.message);
      }
    }
  }

  confirm(text: string, offered: boolean): Promise<boolean> {
    return this.ask({
      text: `${text} (yes or no)`,
      offered: offered ? 'yes' : 'no',
      check(answer) {
        if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
        throw new StewardError('bad-input', 'Answer yes or no.');
      },
    });
  }

  good(message: string): void {
    this.tell(this.shell.view.colors.green('✓'), message);
  }

  /** Something that Steward can start without. */
  warn(message: string): void {
    this.warnings.push(message);
    this.tell(this.shell.view.colors.yellow('!'), message);
  }

  /** Says why the next question is asked. */
  explain(message: string): void {
    if (this.lines) this.tell(' ', message);
  }

  throwIfCancelled(): void {
    if (this.isCancelled || this.shell.monitor.signal.aborted)
      throw new StewardError('cancelled', 'Stopped. Nothing was written.');
  }

  close(): void {
    this.reader?.close();
  }

  private tell(mark: string, message: string): void {
    this.shell.terminal.stderr.write(`${mark} ${printable(message)}\n`);
  }

  /** Undefined where there are no more answers. */
  private async read({ text, offered, isSecret }: Question<unknown>): Promise<string | undefined> {
    const { reader, lines } = this;
    const { stdin, stderr } = this.shell.terminal;
    this.throwIfCancelled();
    if (!reader || !lines) return undefined;
    const offer = isSecret ? 'Enter keeps the present one' : offered;
    const prompt = printable(`${text}${offered ? ` [${offer}]` : ''}: `);
    if (stdin?.isTTY) {
      reader.setPrompt(prompt);
      reader.prompt();
    } else {
      stderr.write(prompt);
    }
    this.isHidden = isSecret === true;
    const line = await lines.next();
    if (this.isHidden || !stdin?.isTTY || line.done) stderr.write('\n');
    this.isHidden = false;
    this.throwIfCancelled();
    if (line.done) this.lines = undefined;
    return line.done ? undefined : line.value;
  }
}
