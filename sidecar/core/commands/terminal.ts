import { Writable } from 'node:stream';
import type { Environment } from '../../config/inputs.ts';

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The parts of the process that a command uses. */
export interface Terminal {
  env: Environment;
  /** The working folder. */
  folder: string;
  /** Only `setup` reads it. */
  stdin?: NodeJS.ReadableStream & { isTTY?: boolean };
  stdout: Output;
  stderr: Output;
}

/** Waits until the text is written, or output for a slow reader would pile up in memory. */
export async function writeAndWait(output: Output, text: string): Promise<void> {
  if (output instanceof Writable) await new Promise((written) => output.write(text, written));
  else output.write(text);
}

/** A library's text must not be able to move the cursor or recolour the terminal. */
export const printable = (text: string): string =>
  // eslint-disable-next-line no-control-regex -- these are what it looks for
  text.replace(/\r\n?/g, '\n').replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');

/** Joins the parts as lines, without the empty ones. */
export const lines = (...parts: string[]): string => parts.filter(Boolean).join('\n');
