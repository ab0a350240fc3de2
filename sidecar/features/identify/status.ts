// The identification status of each scene: what was found, and what waits for the user.
import { claimPages } from '../../core/claims.ts';
import type { SourceContext } from '../../core/source.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { chunks, isPresent } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { passesIdentityCheck, linksOf, picturePath, type Entity } from '../../model/entity.ts';
import type { Claim, Match } from '../../model/statement.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { bestFirst, candidateView } from '../../shared/matching/candidates.ts';
import { IDENTIFY_CONTEST } from '../../shared/matching/match-reasons.ts';
import { IDENTIFY_SOURCE, isLinkedOn } from '../../shared/matching/scenes.ts';
import { FINDER_SOURCES } from '../../shared/matching/settings.ts';
import type { CandidateView } from '../../shared/matching/views.ts';
import type { Paging } from '../../store/database.ts';
import { Attempts, retryAt, type Attempt } from './attempts.ts';
import { UNLINKED } from './selection.ts';
import type { Settings } from './settings.ts';
import type { SceneList, SceneStatus, SceneView } from './views.ts';

export interface SceneFilter {
  status?: keyof SceneList['counts'];
  text?: string;
}

const ORDER = ['waiting', 'failed', 'unmatched'] as const;
/** The sources whose proposals may be candidates. */
const SOURCES = [IDENTIFY_SOURCE, ...FINDER_SOURCES];
const PAGE_SIZE = 100;

const isCandidate = (claim: Claim): claim is Claim & { match: Match } =>
  claim.match?.contest === IDENTIFY_CONTEST && (claim.origin.type === 'link' || !claim.picked);

export class IdentifyStatus {
  private readonly attempts: Attempts;

  constructor(
    private readonly context: SourceContext<Settings>,
    private readonly boxes: readonly StashBox[],
    private readonly proposalOf: (claim: Claim) => string | undefined,
  ) {
    this.attempts = new Attempts(context.memory);
  }

  async list({ status, text = '' }: SceneFilter, { offset, limit }: Paging): Promise<SceneList> {
    const searchText = foldText(text);
    const byStatus: Partial<Record<SceneStatus, string[]>> = {};
    for await (const row of this.openScenes()) {
      if (foldText(row.paths.join('\n')).includes(searchText))
        (byStatus[row.status] ??= []).push(row.id);
      await yieldToOtherWork();
    }
    const count = (each: SceneStatus): number => byStatus[each]?.length ?? 0;
    const wanted = (status ? [status] : ORDER).flatMap((each) => byStatus[each] ?? []);
    const ids = wanted.slice(offset, offset + limit);
    const scenes = await this.context.stash.read('scene', ids);
    return {
      total: wanted.length,
      items: ids
        .map((id) => scenes.get(id))
        .filter(isPresent)
        .map((scene) => this.view(scene)),
      counts: { waiting: count('waiting'), unmatched: count('unmatched'), failed: count('failed') },
    };
  }

  view(scene: Entity): SceneView {
    const attempt = this.attempts.of(scene);
    const candidates = this.candidatesOf(scene);
    const isLinked = linksOf(scene.fields).length > 0;
    const status = candidates.length > 0 ? 'waiting' : isLinked ? 'linked' : statusOf(attempt);
    const [file] = scene.files;
    return {
      id: scene.id,
      name: scene.name,
      file: file ? { path: file.path, duration: file.duration, hasPhash: !!file.phash } : null,
      cover: picturePath('scene', scene.id),
      status,
      reason: reasonFor(status, attempt),
      triedAt: attempt?.lastAt ?? null,
      retryAt: attempt && !isLinked ? retryAt(attempt) : null,
      candidates,
    };
  }

  private candidatesOf(scene: Entity): CandidateView[] {
    const query = { kind: 'scene', entityIds: [scene.id], open: true } as const;
    return SOURCES.flatMap((source) => this.context.claims({ ...query, source }))
      .filter(isCandidate)
      .filter(({ witness }) => passesIdentityCheck(witness, scene))
      .filter(({ origin }) => origin.type !== 'link' || !isLinkedOn(scene, origin.place))
      .map((claim) => ({
        ...candidateView(this.boxes, claim.origin, claim.stated, claim.match),
        proposalId: this.proposalOf(claim),
      }))
      .sort(bestFirst);
  }

  /**
   * The scenes that are unlinked or have candidates. Only paths are read, except for the few that
   * have both a link and candidates.
   */
  private async *openScenes(): AsyncGenerator<{
    id: string;
    paths: string[];
    status: SceneStatus;
  }> {
    const { context, attempts } = this;
    const waiting = new Set<string>();
    for (const source of SOURCES) {
      for await (const claims of claimPages(context, { kind: 'scene', source, open: true }))
        for (const { entityId } of claims.filter(isCandidate)) waiting.add(entityId);
    }
    for await (const page of context.stash.scenePaths(UNLINKED)) {
      for (const { id, paths } of page)
        yield { id, paths, status: waiting.delete(id) ? 'waiting' : statusOf(attempts.byId(id)) };
    }
    for (const ids of chunks([...waiting], PAGE_SIZE)) {
      for (const scene of (await context.stash.read('scene', ids)).values()) {
        const paths = scene.files.map(({ path }) => path);
        yield { id: scene.id, paths, status: this.view(scene).status };
      }
    }
  }
}

/** The status of a scene that has neither a link nor candidates. */
function statusOf(attempt: Attempt | undefined): SceneStatus {
  if (!attempt) return 'untried';
  return attempt.outcome === 'failed' ? 'failed' : 'unmatched';
}

function reasonFor(status: SceneStatus, attempt: Attempt | undefined): string {
  if (status === 'linked') return 'It is linked.';
  if (!attempt) return status === 'waiting' ? 'You searched for it.' : 'It has not been tried yet.';
  // The candidates are newer than the last attempt: the user searched, or took back a rejection.
  if (status === 'waiting' && attempt.outcome === 'none') return 'It waits for you to decide.';
  const wasOffered = attempt.outcome === 'likely' || attempt.outcome === 'certain';
  return status === 'unmatched' && wasOffered
    ? 'What was found has been rejected or dismissed.'
    : attempt.why;
}
