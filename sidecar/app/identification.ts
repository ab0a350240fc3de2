import { hasItem, linkKey, sameEndpoint } from '../model/compare.ts';
import type { Entity } from '../model/entity.ts';
import { InputError, NotFoundError } from '../model/errors.ts';
import { LINKS } from '../model/fields.ts';
import type { WriteReport } from '../model/history.ts';
import type { Choice, Proposal } from '../model/proposal.ts';
import type { Problem } from '../model/run.ts';
import { linkOf, originKey, originOf, type Origin } from '../model/statement.ts';
import { RemoteError } from '../remote/errors.ts';
import { readEntity } from '../sources/entities.ts';
import { Identifier } from '../sources/identify/engine/identifier.ts';
import type { Scored } from '../sources/identify/engine/score.ts';
import { listUnsent, send } from '../sources/identify/fingerprints.ts';
import { endpointsOf, evidenceOf, matchOf, statementOf } from '../sources/identify/scenes.ts';
import { selectScenes, type IdentifyOptions } from '../sources/identify/selection.ts';
import { identifySource } from '../sources/identify/source.ts';
import { candidateView, Standing, type SceneFilter } from '../sources/identify/standing.ts';
import type * as views from '../sources/identify/views.ts';
import type { SourceContext } from '../sources/source.ts';
import type { StashBox } from '../stash-box/stash-box.ts';
import { GeneratePhashesDocument } from '../stash/generated.ts';
import type { Paging } from '../store/database.ts';
import type { Steward } from './steward.ts';

/** What a person does about identification, between its runs. */
export class Identification {
  private readonly context: SourceContext;

  constructor(private readonly steward: Steward) {
    this.context = steward.contextOf(identifySource, { report: () => undefined });
  }

  async list(filter: SceneFilter, paging: Paging): Promise<views.SceneList> {
    return (await this.standing()).list(filter, paging);
  }

  async scene(id: string): Promise<views.SceneView> {
    return (await this.standing()).view(await this.read(id));
  }

  /** By words, a URL or an id. Nothing is proposed until a result is picked. */
  async search(id: string, query: string): Promise<views.SearchResult> {
    const scene = await this.read(id);
    const boxes = await this.context.endpoints('identify');
    const candidates: views.CandidateView[] = [];
    const problems: Problem[] = [];
    for (const box of boxes) {
      try {
        for (const scored of await this.lookUp(box, scene, query)) {
          const rejected = this.context.isRejected('scene', id, originOf(scored.link));
          candidates.push({ ...viewOf(boxes, scored, false), rejected });
        }
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        problems.push({ severity: 'error', subject: box.name, message: error.message });
      }
    }
    candidates.sort((a, b) => (b.match.score ?? 0) - (a.match.score ?? 0));
    return { candidates, problems };
  }

  /** The person's own values still wait as conflicts; the link, and what they once undid, do not. */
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
    const identifier = new Identifier(boxes, this.context.settings.identify);
    const evidence = { path: name, files: [{ duration }] };
    const [read] = identifier.read(evidence).descriptions;
    const [finding] = await identifier.identify([evidence]);
    const { outcome = 'none', why = '', matches = [], failures = [] } = finding ?? {};
    const { from = '', form = '', site = '', dates = [], code = '', text = '' } = read ?? {};
    return {
      reading: read ? { from, form, studio: site, dates, code, text } : null,
      verdict: outcome,
      reason: why,
      candidates: matches.map((scored) => viewOf(boxes, scored, outcome === 'certain')),
      problems: failures.map(({ box, error }) => ({
        severity: 'error',
        subject: box.name,
        message: error.message,
      })),
    };
  }

  async countUnhashed(selection: IdentifyOptions = {}): Promise<number> {
    return (await this.unhashed(selection)).length;
  }

  async generatePhashes(
    selection: IdentifyOptions = {},
  ): Promise<{ scenes: number; jobId: string | null }> {
    const ids = await this.unhashed(selection);
    // Without ids, Stash would take its whole library.
    if (ids.length === 0) return { scenes: 0, jobId: null };
    const { result } = await this.steward.stash.graphql.request(GeneratePhashesDocument, { ids });
    return { scenes: ids.length, jobId: result };
  }

  unsentFingerprints(): Promise<views.UnsentFingerprints> {
    return listUnsent(this.context);
  }

  sendFingerprints(sceneIds: string[]): Promise<views.SentFingerprints> {
    return send(this.context, sceneIds);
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
      const boxes = await this.context.endpoints('identify');
      const box = boxes.find(({ endpoint }) => sameEndpoint(endpoint, link.endpoint));
      if (!box) throw new InputError(`${link.endpoint} is not among the endpoints that identify.`);
      const found = await this.lookUp(box, scene, link.id);
      const scored = found.find((each) => linkKey(each.link) === linkKey(link));
      if (!scored) throw new NotFoundError(`${box.name} has no scene ${link.id}. Search again.`);
      const statement = statementOf(this.context, scene, scored, false);
      await this.context.propose([{ ...statement, mode: 'afresh' }]);
    }
    const proposal = find();
    if (proposal) return proposal;
    throw new NotFoundError('That candidate is no longer open. Identify the scene again.');
  }

  private async lookUp(box: StashBox, scene: Entity, query: string): Promise<Scored[]> {
    const evidence = evidenceOf(this.context, await this.context.libraryFolders(), scene);
    return new Identifier([box], this.context.settings.identify).search(box, evidence, query);
  }

  private async standing(): Promise<Standing> {
    const { proposals } = this.steward.store;
    return new Standing(this.context, await endpointsOf(this.context), ({ id }) =>
      proposals.idOf(id),
    );
  }

  private read(id: string): Promise<Entity> {
    return readEntity(this.steward.stash, 'scene', id);
  }
}

const viewOf = (boxes: StashBox[], scored: Scored, certain: boolean): views.CandidateView =>
  candidateView(boxes, originOf(scored.link), scored.candidate.fields, matchOf(scored, certain));
