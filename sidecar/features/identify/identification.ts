import type { Services } from '../../core/services.ts';
import type { SourceContext } from '../../core/source.ts';
import { hasItem } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import { LINKS } from '../../model/fields.ts';
import type { WriteReport } from '../../model/history.ts';
import type { Choice, Proposal } from '../../model/proposal.ts';
import { linkOf, originKey, type Origin } from '../../model/statement.ts';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- this cannot be a proposal
import { submitFingerprints } from '../../servers/stash-box/fingerprints.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { readEntity } from '../../servers/stash/named.ts';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- this cannot be a proposal
import { generatePhashes } from '../../servers/stash/phashes.ts';
import { problemOf, searchEach, viewsOf } from '../../shared/matching/candidates.ts';
import type { Evidence } from '../../shared/matching/evidence.ts';
import { Identifier } from '../../shared/matching/identifier.ts';
import { endpointsOf, evidenceOf, statementOf } from '../../shared/matching/scenes.ts';
import type { SearchResult } from '../../shared/matching/views.ts';
import type { Paging } from '../../store/database.ts';
import { listUnsent, send } from './fingerprints.ts';
import { selectScenes, type IdentifyOptions } from './selection.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';
import { IdentifyStatus, type SceneFilter } from './status.ts';
import type * as views from './views.ts';

/** What the user can do about identification outside a run: list, search, pick and reject. */
export class Identification {
  private readonly context: SourceContext<Settings>;

  constructor(private readonly steward: Services<Settings>) {
    this.context = steward.contextOf(source, { report: () => undefined });
  }

  async list(filter: SceneFilter, paging: Paging): Promise<views.SceneList> {
    return (await this.status()).list(filter, paging);
  }

  async scene(id: string): Promise<views.SceneView> {
    return (await this.status()).view(await this.read(id));
  }

  /** By words, a URL or an id. Nothing is proposed until a result is picked. */
  async search(id: string, query: string): Promise<SearchResult> {
    const evidence = await this.evidenceOf(await this.read(id));
    const boxes = await this.context.endpoints('identify');
    const identifier = this.identifierOn(boxes);
    const found = await searchEach(boxes, (box) => identifier.search(box, evidence, query));
    const candidates = found.candidates.map((each) => ({
      ...each,
      rejected: this.context.isRejected('scene', id, each.origin),
    }));
    return { ...found, candidates };
  }

  /**
   * Applies a candidate. The link is accepted, and so are changes that were undone before.
   * Conflicts with the user's own values stay in Review.
   */
  async pick(id: string, origin: Origin): Promise<WriteReport> {
    const proposal = await this.proposalFor(id, origin);
    const choices = proposal.changes
      .filter(({ field, reason }) => field === LINKS.name || reason === 'undone')
      .map(({ key }): [string, Choice] => [key, { action: 'accept' }]);
    const decision = { id: proposal.id, choices: Object.fromEntries(choices) };
    return this.steward.changes.apply({ decisions: [decision] });
  }

  /** Gives the ids of the dismissals. */
  async reject(id: string, origin: Origin): Promise<string[]> {
    if (this.context.isRejected('scene', id, origin)) return [];
    const proposal = await this.proposalFor(id, origin);
    return this.steward.changes.dismiss({ ids: [proposal.id], forever: true });
  }

  async test(name: string, duration?: number): Promise<views.NameTest> {
    const boxes = await endpointsOf(this.context);
    const identifier = this.identifierOn(boxes);
    const evidence = { path: name, files: [{ duration }] };
    const [read] = identifier.read(evidence).descriptions;
    const [finding] = await identifier.identify([evidence]);
    const { outcome = 'none', why = '', matches = [], failures = [] } = finding ?? {};
    const { from = '', form = '', site = '', dates = [], code = '', text = '' } = read ?? {};
    return {
      reading: read ? { from, form, studio: site, dates, code, text } : null,
      verdict: outcome,
      reason: why,
      candidates: viewsOf(boxes, { outcome, matches }),
      problems: failures.map(problemOf),
    };
  }

  async countUnhashed(selection: IdentifyOptions = {}): Promise<number> {
    return (await this.unhashed(selection)).length;
  }

  async generatePhashes(
    selection: IdentifyOptions = {},
  ): Promise<{ scenes: number; jobId: string | null }> {
    const ids = await this.unhashed(selection);
    return { scenes: ids.length, jobId: await generatePhashes(this.steward.stash, ids) };
  }

  unsentFingerprints(): Promise<views.UnsentFingerprints> {
    return listUnsent(this.context);
  }

  sendFingerprints(sceneIds: string[]): Promise<views.SentFingerprints> {
    return send(this.context, sceneIds, submitFingerprints);
  }

  private async unhashed(selection: IdentifyOptions): Promise<string[]> {
    const taken = new Set(await selectScenes(this.context, selection));
    const ids: string[] = [];
    for await (const page of this.steward.stash.scenePaths({ is_missing: 'phash' }))
      for (const { id, paths } of page) if (taken.has(id) && paths.length > 0) ids.push(id);
    return selection.limit ? ids.slice(0, selection.limit) : ids;
  }

  /** The open proposal of this origin. A search result, or one turned down before, gets a new one. */
  private async proposalFor(id: string, origin: Origin): Promise<Proposal> {
    const find = (): Proposal | undefined =>
      this.steward.review
        .list({ kind: 'scene', entityId: id })
        .items.find((each) => each.match && originKey(each.origin) === originKey(origin));
    const [scene, link] = [await this.read(id), linkOf(origin)];
    if (link && hasItem(LINKS, scene.fields.stash_ids, link)) {
      throw new InputError(
        'The scene is linked to that already. Undo the match, or unlink it in Stash.',
      );
    }
    if (link && !find()) {
      const identifier = this.identifierOn(await this.context.endpoints('identify'));
      const scored = await identifier.lookUp(await this.evidenceOf(scene), link);
      const statement = statementOf(this.context, scene, scored, false);
      await this.context.propose([{ ...statement, mode: 'afresh' }]);
    }
    const proposal = find();
    if (proposal) return proposal;
    throw new NotFoundError('That candidate is no longer open. Identify the scene again.');
  }

  private identifierOn(boxes: StashBox[]): Identifier {
    return new Identifier(boxes, this.context.settings.identify);
  }

  private async evidenceOf(scene: Entity): Promise<Evidence> {
    return evidenceOf(this.context, await this.context.libraryFolders(), scene);
  }

  private async status(): Promise<IdentifyStatus> {
    const { proposals } = this.steward.store;
    return new IdentifyStatus(this.context, await endpointsOf(this.context), ({ id }) =>
      proposals.idOf(id),
    );
  }

  private read(id: string): Promise<Entity> {
    return readEntity(this.steward.stash, 'scene', id);
  }
}
