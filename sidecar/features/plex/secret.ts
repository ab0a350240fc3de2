import { createHmac, randomBytes } from 'node:crypto';
import type { Store } from '../../store/store.ts';

/** The secret part of the provider's address. It is needed because Plex sends no credentials. */
export class ProviderSecret {
  constructor(private readonly store: Pick<Store, 'memory' | 'transaction'>) {}

  get value(): string {
    return this.stored ?? this.store.transaction(() => this.stored ?? this.renew());
  }

  renew(): string {
    const plex = randomBytes(24).toString('hex');
    this.store.memory('secrets').set({ plex });
    return plex;
  }

  /**
   * Signs one picture's name. Plex passes picture URLs on to its apps, so they must not contain the
   * secret.
   */
  sign(pictureName: string): string {
    return createHmac('sha256', this.value).update(pictureName).digest('hex').slice(0, 32);
  }

  private get stored(): string | undefined {
    const value = this.store.memory('secrets').get('plex');
    return typeof value === 'string' ? value : undefined;
  }
}
