// The Plex metadata provider. Plex sends no credentials, so the address is the credential.
import express, { type ErrorRequestHandler, type Request, type Router } from 'express';
import { ownerOfSecret } from '../../lib/http/secret.ts';
import { InputError, NotFoundError, StewardError } from '../../model/errors.ts';
import { parseInput } from '../../model/input.ts';
import * as contract from './contract.ts';
import type { PlexServices } from './services.ts';

const { containerOf, MATCH_PATH, METADATA_PATH } = contract;

export function router(stewards: () => readonly PlexServices[]): Router {
  const serving = (): PlexServices[] => stewards().filter(({ settings }) => settings.plex.enabled);
  const providers = new WeakMap<PlexServices, Router>();
  const all = express.Router();

  all.get('/plex/pictures/:signature/:name', async ({ params }, response) => {
    const { signature, name } = params;
    const steward = ownerOfSecret(serving(), signature, ({ plex }) => plex.secret.sign(name));
    if (!steward) throw new NotFoundError('There is no such picture.');
    const { type, bytes } = await steward.plex.provider.picture(name);
    response.set('Cache-Control', 'private, max-age=31536000, immutable').type(type).send(bytes);
  });
  all.use('/plex/:secret', (request, response, next) => {
    const steward = ownerOfSecret(
      serving(),
      request.params.secret,
      ({ plex }) => plex.secret.value,
    );
    if (!steward) {
      throw new NotFoundError('There is no provider here. "steward plex url" prints its address.');
    }
    const provider = providers.get(steward) ?? providerRouter(steward);
    providers.set(steward, provider);
    response.set('Cache-Control', 'no-store');
    provider(request, response, next);
  });
  return all.use('/plex', answerOutage);
}

function providerRouter(steward: PlexServices): Router {
  const { provider, identifier } = steward.plex;
  const router = express.Router();
  const title = steward.name ? `Steward (${steward.name})` : 'Steward';

  router.get(
    '/',
    (_, response) => void response.json(contract.describeProvider(identifier, title)),
  );
  router.post(MATCH_PATH, express.json({ type: () => true }), async (request, response) => {
    const matches = await provider.match(parseInput(contract.MatchRequest, request.body));
    const addressOf = pictureUrlsFor(steward, request);
    const items = matches.map(([key, metadata]) =>
      contract.toMetadata(identifier, key, metadata, addressOf),
    );
    response.json(containerOf(identifier, 'Metadata', items));
  });
  router.get(`${METADATA_PATH}/:key`, async (request, response) => {
    const { key } = request.params;
    const metadata = await provider.metadata(key);
    const item = contract.toMetadata(identifier, key, metadata, pictureUrlsFor(steward, request));
    response.json(containerOf(identifier, 'Metadata', [item]));
  });
  router.get(`${METADATA_PATH}/:key/images`, async (request, response) => {
    const metadata = await provider.entry(request.params.key);
    const images = contract.toImages(metadata, pictureUrlsFor(steward, request));
    response.json(containerOf(identifier, 'Image', images));
  });
  // Plex asks for extras, though its contract has none.
  router.get(`${METADATA_PATH}/:key/extras`, async (request, response) => {
    await provider.entry(request.params.key);
    response.json(containerOf(identifier, 'Metadata', []));
  });
  return router.use(() => {
    throw new NotFoundError('The provider has no such path.');
  });
}

/** Picture URLs use the address that Plex's request came to, unless `plex.steward_url` is set. */
function pictureUrlsFor({ settings, plex }: PlexServices, request: Request): contract.PictureUrlOf {
  const host = request.get('x-forwarded-host') ?? request.get('host') ?? '';
  const scheme = request.get('x-forwarded-proto') === 'https' ? 'https' : 'http';
  const known = [settings.public_url, settings.url].find(
    (url) => url && new URL(url).host === host,
  );
  const base = (settings.plex.steward_url ?? known ?? `${scheme}://${host}`).replace(/\/+$/, '');
  return (name) => `${base}/plex/pictures/${plex.secret.sign(name)}/${name}`;
}

/** Whatever is wrong with Stash, Plex should only try again later. */
const answerOutage: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (!(error instanceof StewardError) || error instanceof InputError) {
    next(error);
    return;
  }
  const { code, message } = error;
  response.status(503).set('Retry-After', '30').json({ error: { code, message } });
};
