// The package, as a user gets it: outside the checkout, with its dependencies from the registry.
import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

/** What `npm run` adds would lead back to the checkout. */
export const USERS_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|prefix|loglevel)|NODE_(?!EXTRA_CA)|STASH_|STEWARD_)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  // Most users have no compiler.
  CC: 'false',
  CXX: 'false',
};

export async function run(folder: string, [program, ...args]: string[], env = {}) {
  const options = { cwd: folder, env: { ...USERS_ENV, ...env }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(program, args, options)).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
