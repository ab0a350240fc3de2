// Stash's address and key.
import { isRemoteError } from '../lib/http/errors.ts';
import { codeOf, InputError } from '../model/errors.ts';
import { Stash } from '../servers/stash/stash.ts';
import { checkStash } from '../servers/stash/system.ts';
import { readAddress } from './addresses.ts';
import type { Dialogue } from './dialogue.ts';

export interface StashAccess {
  url: string;
  api_key: string;
}

/** A person is waiting, so a failure is told soon. */
const OPTIONS = { timeout: 10_000, backOff: 20 };
const ADVICE = {
  address: 'Check that Stash is running, and give the address that your browser shows for it.',
  key: 'Copy it from Settings > Security in Stash, and give it here or with --api-key.',
};

export const connect = ({ url, api_key }: StashAccess): Stash =>
  new Stash(url, api_key, OPTIONS, ADVICE);

export async function askForStash(
  dialogue: Dialogue,
  present: StashAccess,
  given: Partial<StashAccess>,
): Promise<StashAccess> {
  const { url, needsKey } = await dialogue.ask({
    text: 'The address where you open Stash',
    given: given.url,
    offered: present.url,
    check: (answer) => findStash(readAddress(answer)),
  });
  if (!needsKey) {
    dialogue.good(
      `Stash ${await checkStash(connect({ url, api_key: '' }))} answers at ${url}. It has no login, so it needs no key.`,
    );
    return { url, api_key: '' };
  }
  dialogue.explain(
    'Stash has a login. Its API key is under Settings > Security; generate one if that is empty.',
  );
  return dialogue.ask({
    text: 'The API key (it is not shown)',
    given: given.api_key,
    offered: present.api_key,
    isSecret: true,
    async check(answer) {
      const access = { url, api_key: answer.replace(/^["']|["']$/g, '') };
      if (/[^!-~]/.test(access.api_key))
        throw new InputError(
          `That is not a key: a key has only English letters, digits and signs, and no spaces. ${ADVICE.key}`,
        );
      dialogue.good(
        `Stash ${await checkStash(connect(access))} answers at ${url}, and takes the key.`,
      );
      return access;
    },
  });
}

/** People paste the address of a page, such as `…/scenes/12`. No key is sent while looking. */
async function findStash(url: string): Promise<{ url: string; needsKey: boolean }> {
  const stash = connect({ url, api_key: '' });
  try {
    await checkStash(stash);
    return { url: stash.url, needsKey: false };
  } catch (error) {
    if (isRemoteError(error, 'key-refused')) return { url: stash.url, needsKey: true };
    const isPage = codeOf(error) === 'not-graphql' && new URL(url).pathname !== '/';
    if (!isPage) throw error;
    return findStash(url.replace(/\/[^/]*$/, ''));
  }
}
