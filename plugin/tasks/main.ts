// A task button. It runs in Stash's embedded JavaScript, hands its request to the sidecar and ends:
// Stash runs one job at a time, so waiting for the work itself would hold up scans.
import { MAILBOX_ID, type TaskMessage } from '../../sidecar/plugin/protocol.ts';

declare const input: { Args: { task?: string } };
declare const gql: { Do(query: string, variables: object): unknown };
declare const log: { Info(message: string): void };
declare const util: { Sleep(milliseconds: number): void };

const PAUSE = 100;
const TIMEOUT = 6000;

const NOT_RUNNING =
  'Steward is not running, so nothing was started. Start it with "steward serve" (or "npm start"), then press the button again.';

function send(letter: TaskMessage): void {
  gql.Do('mutation ($id: ID!, $letter: Map!) { configurePlugin(plugin_id: $id, input: $letter) }', {
    id: MAILBOX_ID,
    letter,
  });
}

function read(): TaskMessage | undefined {
  const reply = gql.Do('query ($id: ID!) { configuration { plugins(include: [$id]) } }', {
    id: MAILBOX_ID,
  }) as { configuration: { plugins: Record<string, TaskMessage | undefined> } };
  return reply.configuration.plugins[MAILBOX_ID];
}

export function run(): { Output: string } | { Error: string } {
  const id = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
  send({ id, task: input.Args.task });
  for (let waited = 0; waited < TIMEOUT; waited += PAUSE) {
    util.Sleep(PAUSE);
    const reply = read();
    if (reply?.id !== id) continue;
    if (reply.error) return { Error: reply.error };
    if (reply.answer) {
      log.Info(reply.answer);
      return { Output: reply.answer };
    }
  }
  send({ id, error: NOT_RUNNING });
  return { Error: NOT_RUNNING };
}
