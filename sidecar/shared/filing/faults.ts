import { diskFaultOf } from '../../lib/disk/errors.ts';
import { VideoError } from '../../lib/media/ffmpeg.ts';
import { codeOf, messageOf } from '../../model/errors.ts';

/** The message for an error that concerns one file only. Undefined for an outage or a bug. */
export function fileFaultOf(error: unknown): string | undefined {
  if (error instanceof VideoError || codeOf(error) === 'no-name') return messageOf(error);
  const { syscall, code } = error as NodeJS.ErrnoException;
  if (syscall === 'open' && code === 'EACCES')
    return "It cannot be read. Give Steward's user the right to read it.";
  return diskFaultOf(error);
}
