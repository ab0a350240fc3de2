/** Another plugin's code, which Stash runs after a write and before it answers. */
export interface Hook {
  /** Such as `Scene.Update.Post`. */
  triggers: readonly string[];
  run: (trigger: string, id: string) => Promise<void>;
}

export type Hooks = Iterable<Hook>;

/** A hook that fails does not fail the write. */
export async function runHooks(hooks: Hooks, trigger: string, id: string): Promise<void> {
  for (const hook of hooks)
    if (hook.triggers.includes(trigger)) await hook.run(trigger, id).catch(() => undefined);
}
