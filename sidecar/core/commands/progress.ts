import type { Progress } from '../../model/run.ts';
import { printable, type Terminal } from './terminal.ts';

const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[2K';

/** One line that redraws itself. Where the output is no terminal, it shows nothing. */
export class ProgressBar {
  private isShown = false;

  constructor(private readonly output: Terminal['stderr']) {}

  show({ label, done, total }: Progress): void {
    if (!this.output.isTTY) return;
    const filled = total ? Math.min(Math.round((WIDTH * done) / total), WIDTH) : 0;
    const bar = `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)}`;
    const line = total
      ? `${bar} ${done.toLocaleString('en')}/${total.toLocaleString('en')} ${label}`
      : `${label}…`;
    this.output.write(CLEAR_LINE + printable(line).slice(0, (this.output.columns || 80) - 1));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.output.write(CLEAR_LINE);
    this.isShown = false;
  }
}
