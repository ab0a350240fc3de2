// Sends fingerprints to a Stash-Box: only when allowed, only when asked, and only for picked
// matches.
import { claimPages } from '../../core/claims.ts';
import type { SourceContext } from '../../core/source.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { groupBy } from '../../model/collections.ts';
import { hasItem, linkKey, sameEndpoint } from '../../model/compare.ts';
import { passesIdentityCheck, type Entity } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import { LINKS } from '../../model/fields.ts';
import type { Problem } from '../../model/run.ts';
import { linkOf, type Claim } from '../../model/statement.ts';
import type {
  FingerprintSubmission,
  SubmitFingerprints,
} from '../../servers/stash-box/fingerprints.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { fingerprintsOf } from '../../shared/matching/hashes.ts';
import { endpointsOf } from '../../shared/matching/scenes.ts';
import type { Settings } from './settings.ts';
import type { SentFingerprints, UnsentFingerprints } from './views.ts';

const WARNING =
  "This sends each file's hashes and length to the Stash-Box, under your account, where other people's look-ups will rely on them. Steward cannot undo it.";

interface Unsent {
  scene: Entity;
  box: StashBox;
  input: FingerprintSubmission;
  /** The key under which it is remembered as sent. */
  key: string;
}

export async function listUnsent(context: SourceContext<Settings>): Promise<UnsentFingerprints> {
  const byMatch = groupBy(await unsent(context), ({ scene, box }) => `${scene.id} ${box.endpoint}`);
  const items = [...byMatch.values()].flatMap((all) =>
    all.slice(0, 1).map(({ scene, box }) => ({
      sceneId: scene.id,
      name: scene.name,
      place: box.name,
      fingerprints: all.length,
    })),
  );
  return { allowed: context.settings.identify.send_fingerprints, warning: WARNING, items };
}

export async function send(
  context: SourceContext<Settings>,
  sceneIds: string[],
  submit: SubmitFingerprints,
): Promise<SentFingerprints> {
  if (!context.settings.identify.send_fingerprints) {
    throw new InputError(
      'Sending fingerprints is switched off. To allow it, switch on `identify.send_fingerprints`.',
    );
  }
  let sent = 0;
  const problems: Problem[] = [];
  for (const [box, all] of groupBy(await unsent(context, sceneIds), (each) => each.box)) {
    try {
      const inputs = all.map(({ input }) => input);
      let index = 0;
      for await (const refusal of submit(box, inputs)) {
        const { key, scene } = all[index++] as Unsent;
        if (refusal === null) {
          context.memory.set({ [key]: true });
          sent += 1;
        } else problems.push({ severity: 'error', subject: scene.name, message: refusal });
      }
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      problems.push({ severity: 'error', subject: box.name, message: error.message });
    }
  }
  return { sent, problems };
}

async function unsent(context: SourceContext<Settings>, entityIds?: string[]): Promise<Unsent[]> {
  const picked: Claim[] = [];
  for await (const claims of claimPages(context, { kind: 'scene', type: 'link', entityIds }))
    picked.push(...claims.filter((claim) => claim.picked));
  const scenes = await context.stash.read(
    'scene',
    picked.map(({ entityId }) => entityId),
  );
  const boxes = await endpointsOf(context);
  return picked.flatMap(({ entityId, origin, witness }) => {
    const [scene, link] = [scenes.get(entityId), linkOf(origin)];
    const box = boxes.find(({ endpoint }) => sameEndpoint(endpoint, origin.place));
    if (!scene || !link || !box || !passesIdentityCheck(witness, scene)) return [];
    if (!hasItem(LINKS, scene.fields.stash_ids, link)) return [];
    const fingerprints = scene.files.flatMap((file) =>
      fingerprintsOf(file).map((hash) => ({ ...hash, duration: Math.round(file.duration) })),
    );
    return fingerprints
      .map((fingerprint) => ({
        scene,
        box,
        input: { scene_id: link.id, fingerprint },
        key: `sent:${linkKey(link)}:${fingerprint.algorithm}:${fingerprint.hash}`,
      }))
      .filter(({ key, input }) => input.fingerprint.duration > 0 && !context.memory.get(key));
  });
}
