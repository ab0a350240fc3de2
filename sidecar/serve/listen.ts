import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, messageOf, StewardError } from '../model/errors.ts';

/** A backup may take longer to arrive than the five minutes that Node allows. */
const LONGEST_UPLOAD = 60 * 60_000;

export async function listen(
  handler: RequestListener,
  host: string,
  port: number,
): Promise<{ server: Server; port: number }> {
  const server = createServer({ requestTimeout: LONGEST_UPLOAD }, handler).listen(port, host);
  try {
    await once(server, 'listening');
    return { server, port: (server.address() as AddressInfo).port };
  } catch (error) {
    const code = codeOf(error);
    if (code === 'EADDRINUSE') {
      const message = `Port ${String(port)} is in use, perhaps by the demo or another Steward. Stop that program, or choose a free port with "steward setup" or STEWARD_PORT.`;
      throw new StewardError('port-in-use', message);
    }
    const fix =
      code === 'EACCES'
        ? 'Set STEWARD_PORT to a port above 1023.'
        : 'Set STEWARD_HOST to an address of this machine, or to 0.0.0.0.';
    throw new StewardError(
      'cannot-listen',
      `Cannot listen on ${host}, port ${String(port)} (${code ?? messageOf(error)}). ${fix}`,
    );
  }
}

export async function stopListening(server: Server): Promise<void> {
  server.close();
  server.closeAllConnections();
  await once(server, 'close');
}
