// Asks the sources in the user's order. Each is asked only about the scenes that the earlier ones
// did not identify.
import type { Finder, SourceContext } from '../../core/source.ts';
import { outageOf } from '../../lib/http/errors.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { groupBy, plural, zip } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { StewardError } from '../../model/errors.ts';
import { withLinks, type Statement } from '../../model/statement.ts';
import type { Fields } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { isFromFolder, type Evidence } from '../../shared/matching/evidence.ts';
import { Identifier } from '../../shared/matching/identifier.ts';
import { endpointsOf, evidenceOf, statementOf } from '../../shared/matching/scenes.ts';
import type { IdentifySettings } from '../../shared/matching/settings.ts';
import type { Attempt } from './attempts.ts';
import { Neighbours } from './neighbours.ts';
import type { Settings } from './settings.ts';
import { withdrawOutdated } from './withdrawals.ts';

/** The result so far for one scene. */
interface SceneResult extends Pick<Attempt, 'outcome' | 'why'> {
  scene: Entity;
  /** What a trustworthy NFO file says, as evidence for the Stash-Box search. */
  nfo?: Fields;
}

type Sources = IdentifySettings['sources'];

const WEAKEST_FIRST: SceneResult['outcome'][] = [
  'none',
  'failed',
  'likely',
  'described',
  'certain',
];

export class SceneIdentifier {
  private readonly identifier: Identifier;
  private readonly neighbours: Neighbours;
  private readonly reported = new Set<string>();

  private constructor(
    private readonly context: SourceContext<Settings>,
    private readonly sources: Sources,
    private readonly boxes: StashBox[],
    private readonly libraries: string[],
  ) {
    this.identifier = new Identifier(boxes, context.settings.identify);
    this.neighbours = new Neighbours(context.stash);
  }

  static async open(context: SourceContext<Settings>): Promise<SceneIdentifier> {
    const libraries = await context.libraryFolders();
    const sources = usableSources(context, libraries);
    const boxes = sources.includes('endpoints') ? await endpointsOf(context) : [];
    return new SceneIdentifier(context, sources, boxes, libraries);
  }

  async identify(scenes: Entity[]): Promise<SceneResult[]> {
    const results = scenes.map((scene): SceneResult => ({ scene, outcome: 'none', why: '' }));
    const found = new Map<string, Statement[]>();
    for (const source of this.sources) {
      this.context.signal.throwIfAborted();
      // An NFO file can fill in a scene, but only a Stash-Box can link it.
      const open = results.filter(({ outcome, nfo }) =>
        outcome === 'described' ? source === 'endpoints' && nfo : outcome !== 'certain',
      );
      if (open.length === 0) continue;
      const finder = this.context.finderOf(source);
      if (finder) found.set(source, await this.askFinder(source, finder, open));
      else await this.askStashBoxes(open);
    }
    // These are proposed last. Proposals are applied oldest first, and a Stash-Box's should create
    // the performers, since it has their details and links.
    for (const [source, statements] of found) await this.context.as(source).propose(statements);
    return results.map((each) => ({ ...each, why: each.why || 'No source knows it.' }));
  }

  private async askStashBoxes(results: SceneResult[]): Promise<void> {
    const { context } = this;
    const evidence: Evidence[] = [];
    for (const each of results) evidence.push(await this.evidenceOf(each));
    const identified = zip(results, await this.identifier.identify(evidence, context.signal));
    // Withdraw first, so that outdated candidates do not compete with the new ones.
    await withdrawOutdated(context, identified);
    await context.propose(
      identified.flatMap(([{ scene }, { matches, outcome }]) =>
        matches.map((match) => statementOf(context, scene, match, outcome === 'certain')),
      ),
    );
    for (const [each, { outcome, why, failures }] of identified) {
      keepIfStronger(each, outcome, why);
      for (const { box, error } of failures) this.reportOnce(box.name, error);
    }
    this.reportMissingPhashes(results);
  }

  private async evidenceOf({ scene, nfo }: SceneResult): Promise<Evidence> {
    await yieldToOtherWork();
    const evidence = evidenceOf(this.context, this.libraries, scene, nfo);
    const readsFolder = this.identifier.read(evidence).descriptions.some(isFromFolder);
    return { ...evidence, sharesFolder: readsFolder && (await this.neighbours.has(scene)) };
  }

  private async askFinder(
    source: Sources[number],
    finder: Finder<Settings>,
    results: SceneResult[],
  ): Promise<Statement[]> {
    const name = finder.subject;
    const context = this.context.as(source);
    const scenes = results.map(({ scene }) => scene);
    const fail = (scene: Entity, why: string): void => {
      const each = results[scenes.indexOf(scene)];
      if (each) keepIfStronger(each, 'failed', why);
    };
    let statements: Statement[];
    try {
      statements = await finder.find(context, scenes, fail);
    } catch (error) {
      if (!(error instanceof StewardError)) throw error;
      this.reportOnce(source, error);
      for (const scene of scenes) fail(scene, error.message);
      return [];
    }
    const byScene = groupBy(statements, ({ entityId }) => entityId);
    for (const each of results) {
      const usable = (byScene.get(each.scene.id) ?? []).filter(
        ({ origin }) => !context.isRejected('scene', each.scene.id, origin),
      );
      const certain = usable.find(({ match }) => match?.certain);
      if (certain)
        keepIfStronger(
          each,
          'described',
          `${name} describes it, but no Stash-Box has a certain match.`,
        );
      else if (usable.length > 0) keepIfStronger(each, 'likely', `${name} may describe it.`);
      if (finder.isEvidence) each.nfo = certain?.fields;
    }
    if (!finder.checkLinks) return statements;
    // If the Stash-Boxes are asked later, they do the linking.
    return this.sources.indexOf('endpoints') > this.sources.indexOf(source)
      ? statements.map((each) => withLinks(each, []))
      : finder.checkLinks(context, scenes, statements);
  }

  private reportMissingPhashes(results: SceneResult[]): void {
    const lacking = results.filter(
      ({ outcome, scene }) => outcome !== 'certain' && scene.files.some(({ phash }) => !phash),
    );
    if (lacking.length === 0) return;
    this.context.count('without_phash', lacking.length);
    this.context.log(`${plural(lacking.length, 'unmatched scene')} might be found with a phash.`);
  }

  private reportOnce(subject: string, error: Error): void {
    const { message } = error;
    if (this.reported.has(subject + message)) return;
    this.reported.add(subject + message);
    this.context.report({ severity: 'error', subject, message, outage: outageOf(error) });
  }
}

function usableSources(context: SourceContext<Settings>, libraries: string[]): Sources {
  return context.settings.identify.sources.filter((source) => {
    const finder = context.finderOf(source);
    if (!finder) return source === 'endpoints';
    const message = finder.whyUnusable?.(context, libraries);
    if (message) context.report({ severity: 'warning', message });
    return !message;
  });
}

function keepIfStronger(each: SceneResult, outcome: SceneResult['outcome'], why: string): void {
  if (each.why && WEAKEST_FIRST.indexOf(outcome) <= WEAKEST_FIRST.indexOf(each.outcome)) return;
  Object.assign(each, { outcome, why });
}
