import type { Steward } from '../app/steward.ts';
import { HttpListener } from './http-listener.ts';
import type { InstanceRunner } from './instance-runner.ts';

/** One instance, serving. */
export interface Service extends Pick<InstanceRunner, 'connected' | 'installed'> {
  url: string;
  /** Finishes the write in flight first. */
  stop: () => Promise<void>;
}

/** Serves a Steward that its caller opens and closes. `InstanceHost` serves a configuration file. */
export async function serve(steward: Steward): Promise<Service> {
  const listener = new HttpListener();
  await listener.listenAt(steward.settings.host, steward.settings.port);
  const stop = async (): Promise<void> => {
    await Promise.all([listener.close(), listener.remove(steward)]);
  };
  try {
    const { connected, installed } = listener.add(steward);
    return { url: listener.url, connected, installed, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
