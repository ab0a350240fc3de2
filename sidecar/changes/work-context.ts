import type { Stash } from '../servers/stash/stash.ts';
import type { Store } from '../store/store.ts';
import { LibraryCache } from './library/cache.ts';
import type { LibraryFiles } from './library/files.ts';
import { IdentityGuard } from './library/identity.ts';
import type { Pictures } from './library/pictures.ts';
import type { MergePolicy } from './merge/policy.ts';
import { ProposalUpdater } from './merge/proposal-updater.ts';

/** What one piece of work, such as a run or an apply, uses from its start to its end. */
export class WorkContext {
  readonly library: LibraryCache;
  readonly identity: IdentityGuard;
  readonly proposals: ProposalUpdater;

  constructor(
    readonly stash: Stash,
    readonly store: Store,
    readonly policy: MergePolicy,
    readonly pictures: Pictures,
    readonly files: LibraryFiles,
  ) {
    const [library, identity] = [new LibraryCache(stash, store), new IdentityGuard(store)];
    this.library = library;
    this.identity = identity;
    this.proposals = new ProposalUpdater({ store, policy, pictures, library, identity });
  }
}
