// What the sidecar and the parts that run inside Stash agree on. Both sides import this.

export const PLUGIN_ID = 'steward';

/** What the UI finds in the plugin's settings in Stash. */
export interface PluginSettings {
  token: string;
  port: number;
  /** Empty unless Steward is behind a proxy. */
  public_url: string;
  /** Only this machine can reach Steward. The UI needs it to explain a failure. */
  loopback: boolean;
}

/**
 * Stash's embedded JavaScript has no HTTP. So a task button writes its request into the settings of
 * this unused plugin id, and the sidecar replaces it with an answer.
 */
export const MAILBOX_ID = 'steward-tasks';

export interface TaskMessage {
  id?: string;
  /** In a request: the kind of run. */
  task?: string;
  answer?: string;
  error?: string;
}

export const isLoopback = (host: string): boolean =>
  /^(localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
