import { isIPv6 } from 'node:net';

/** The address at which this machine reaches a listener. */
export function localUrl(host: string, port: number): string {
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${String(port)}`;
}
