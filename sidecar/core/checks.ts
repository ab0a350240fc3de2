// What `steward doctor` tests.
import { messageOf } from '../model/errors.ts';
import type { Services } from './services.ts';

export interface Check {
  name: string;
  /** A warning is about something that Steward can work without. */
  status: 'ok' | 'warning' | 'failed';
  /** For one that is not ok, it says how to fix it. */
  message: string;
}

export interface DoctorCheck<S = Services> {
  /** It is made even when Stash does not answer. */
  withoutStash?: true;
  /** Gives no result where there is nothing to test. */
  run: (services: S) => Promise<Check[]>;
}

/** `attempt` returns a message about what it found, or throws an error that says what is wrong. */
export async function check(
  name: string,
  attempt: () => Promise<string> | string,
  otherwise: Check['status'] = 'failed',
): Promise<Check> {
  try {
    return { name, status: 'ok', message: await attempt() };
  } catch (error) {
    return { name, status: otherwise, message: messageOf(error) };
  }
}
