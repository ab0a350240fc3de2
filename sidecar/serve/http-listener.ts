import type { Server } from 'node:http';
import type { Steward } from '../app/steward.ts';
import { createApp } from '../http/server.ts';
import { localUrl } from '../lib/system/addresses.ts';
import { InstanceRunner } from './instance-runner.ts';
import { listen, stopListening } from './listen.ts';

/** One port, and the instances that are served on it. */
export class HttpListener {
  private readonly runners = new Map<Steward, InstanceRunner>();
  private readonly app = createApp(() => [...this.runners.values()]);
  private listener?: { server: Server; host: string; port: number };

  get url(): string {
    return localUrl(this.listener?.host ?? '', this.listener?.port ?? 0);
  }

  /** If the new address cannot be had, the old one stays. */
  async listenAt(host: string, port: number): Promise<void> {
    const old = this.listener;
    await this.close();
    try {
      this.listener = { host, ...(await listen(this.app, host, port)) };
    } catch (error) {
      if (old) await this.listenAt(old.host, old.port);
      throw error;
    }
  }

  add(steward: Steward): InstanceRunner {
    const runner = new InstanceRunner(steward, this.listener?.port ?? 0);
    this.runners.set(steward, runner);
    return runner;
  }

  async remove(steward: Steward): Promise<void> {
    const runner = this.runners.get(steward);
    this.runners.delete(steward);
    await runner?.stop();
  }

  async close(): Promise<void> {
    const server = this.listener?.server;
    this.listener = undefined;
    if (server) await stopListening(server);
  }
}
