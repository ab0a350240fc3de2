import { lookup } from 'node:dns/promises';
import { networkInterfaces } from 'node:os';
import { Address } from '../config/setting-types.ts';
import { InputError } from '../model/errors.ts';
import { isLoopback } from '../plugin/protocol.ts';

/** An address as people type or paste it: `nas:9999`, or in quotes, or with a page's query. */
export function readAddress(typed: string): string {
  const text = typed.replace(/^["'<]|["'>]$/g, '').replace(/[?#].*/, '');
  const { data, error } = Address.safeParse(text.includes('://') ? text : `http://${text}`);
  if (data) return data.replace(/\/+$/, '');
  // It is not repeated, as it may hold a password.
  throw new InputError(
    `That is not an address that Steward can use: ${error?.issues[0]?.message}.`,
  );
}

export async function isThisComputer(url: string): Promise<boolean> {
  const name = new URL(url).hostname.replace(/^\[|\]$/g, '');
  const own = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  const found = await lookup(name, { all: true }).catch(() => []);
  return found.some(
    ({ address }) => isLoopback(address) || own.some((each) => each.address === address),
  );
}
