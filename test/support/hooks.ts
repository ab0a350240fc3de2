// Other plugins' hooks: in memory for the stand-in, and as real plugins for a real Stash.
import { mkdtempSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'graphql';
import type { StashSeeder } from '../../sidecar/demo/seeding/stash.ts';
import type { Hook } from '../../sidecar/demo/stash/hooks.ts';
import { requestsOfHook } from './hook-plugin.js';
import { isLive } from './live.ts';

/** Fields go by Stash's own names, and hold a text or a number. */
export interface HookOptions {
  /** By default `Scene.Update.Post`. */
  on?: string[];
  /** In milliseconds, before it does anything. It waits again after an edit of its own. */
  delay?: number;
  /** The field to put in capitals. */
  upperCase?: string;
  /** Values that it always puts back. */
  set?: Record<string, string | number>;
  /** The folder, inside the library, where it moves a scene's video and names it after the title. */
  moveTo?: string;
}

export class OtherPlugins {
  private readonly removers = new Set<() => unknown>();

  constructor(
    private readonly seed: StashSeeder,
    private readonly standInHooks: Set<Hook>,
  ) {}

  /** Seeding runs the hook too. Gives the function that removes it. */
  async add({ on = ['Scene.Update.Post'], moveTo, ...rest }: HookOptions) {
    const options = { ...rest, moveTo: moveTo && join(this.seed.folder, moveTo) };
    const remove = isLive ? await this.install(on, options) : this.imitate(on, options);
    this.removers.add(remove);
    return async () => void (this.removers.delete(remove) && (await remove()));
  }

  async removeAll() {
    for (const remove of this.removers) await remove();
    this.removers.clear();
  }

  private imitate(triggers: string[], options: HookOptions) {
    const run = async (trigger: string, id: string) => {
      await sleep(options.delay ?? 0);
      const requests = requestsOfHook(options, trigger, id);
      for (let next = requests.next(); !next.done;)
        next = requests.next(await this.ask(...next.value));
    };
    const hook = { triggers, run };
    this.standInHooks.add(hook);
    return () => this.standInHooks.delete(hook);
  }

  private async install(triggeredBy: string[], options: HookOptions) {
    const { configuration } = await this.ask('{ configuration { general { pluginsPath } } }');
    mkdirSync(configuration.general.pluginsPath, { recursive: true });
    const folder = mkdtempSync(join(configuration.general.pluginsPath, 'steward-test-'));
    const name = basename(folder);
    const manifest = { name, interface: 'js', exec: ['hook.js'], hooks: [{ name, triggeredBy }] };
    writeFileSync(join(folder, `${name}.yml`), JSON.stringify(manifest));
    writeFileSync(join(folder, 'hook.js'), scriptFor(options));
    await this.ask('mutation { reloadPlugins }');
    return async () => {
      rmSync(folder, { recursive: true });
      await this.ask('mutation { reloadPlugins }');
    };
  }

  private ask(query: string, variables = {}) {
    return this.seed.stash.graphql.request(parse(query), variables);
  }
}

function scriptFor(options: HookOptions) {
  const source = readFileSync(new URL('hook-plugin.js', import.meta.url), 'utf8');
  return `${source.replace('export ', '')}
    util.Sleep(${options.delay ?? 0});
    const { type, id } = input.Args.hookContext;
    const requests = requestsOfHook(${JSON.stringify(options)}, type, String(id));
    for (let next = requests.next(); !next.done; ) next = requests.next(gql.Do(...next.value));
    ({ Output: 'ok' });`;
}
