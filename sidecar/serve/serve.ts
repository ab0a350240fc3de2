import type { Steward } from '../app/steward.ts';
import type { InstanceRunner } from './instance-runner.ts';
import { Site } from './site.ts';

/** One instance, serving. */
export interface Service extends Pick<InstanceRunner, 'connected' | 'installed'> {
  url: string;
  /** Finishes the write in flight first. */
  stop: () => Promise<void>;
}

/** Serves a Steward that its caller opens and closes. `Host` serves a configuration file. */
export async function serve(steward: Steward): Promise<Service> {
  const site = new Site();
  await site.listenAt(steward.settings.host, steward.settings.port);
  const stop = async (): Promise<void> => {
    await Promise.all([site.close(), site.remove(steward)]);
  };
  try {
    const { connected, installed } = site.add(steward);
    return { url: site.url, connected, installed, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
