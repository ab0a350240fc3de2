import { createHmac, randomBytes } from 'node:crypto';
import type { Store } from '../../store/store.ts';

/** The segment of the provider's address that stands in for the credentials which Plex lacks. */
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

  /** Plex hands a picture's address to its apps, so that opens one picture and holds no secret. */
  sign(pictureName: string): string {
    return createHmac('sha256', this.value).update(pictureName).digest('hex').slice(0, 32);
  }

  private get stored(): string | undefined {
    const value = this.store.memory('secrets').get('plex');
    return typeof value === 'string' ? value : undefined;
  }
}
