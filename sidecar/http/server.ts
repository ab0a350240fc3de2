import cors from 'cors';
import express, {
  type ErrorRequestHandler,
  type Express,
  type RequestHandler,
  type Router,
} from 'express';
import { loadParts } from '../app/parts.ts';
import type { Steward } from '../app/steward.ts';
import type { RouterPart } from '../core/feature.ts';
import type { Failure } from '../core/routes.ts';
import { RemoteError } from '../lib/http/errors.ts';
import { ownerOfSecret } from '../lib/http/secret.ts';
import { packagePath, VERSION } from '../lib/system/package.ts';
import { isRecord } from '../model/collections.ts';
import { InputError, NotFoundError, StewardError } from '../model/errors.ts';
import { parseInput } from '../model/input.ts';
import type { PluginPackage } from '../plugin/package.ts';
import { storageError } from '../store/store.ts';
import { API } from './api.ts';
import { readersFor, reply, whyUnreadable } from './bodies.ts';
import type { AnyRoute } from './route.ts';

const routerParts: RouterPart<Steward>[] = await loadParts('router');

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

/** An instance, as the server needs it. */
interface Served {
  steward: Steward;
  pluginPackage: PluginPackage;
}

/** A reload may change what is `served`. */
export function createApp(served: () => readonly Served[]): Express {
  const stewards = (): Steward[] => served().map(({ steward }) => steward);
  const packageOf = (name?: string): PluginPackage => {
    const found = served().find(({ steward }) => steward.name === name);
    if (!found) throw new NotFoundError('There is no such instance.');
    return found.pluginPackage;
  };
  const app = express().disable('x-powered-by').disable('etag');
  // The token is the only credential, and no browser sends it unasked, so any origin may try.
  app.use(cors({ maxAge: 7200, preflightContinue: true }), answerPreflight);
  app.get('/health', (_, response) => void response.json({ status: 'ok', version: VERSION }));
  app.get(
    '{/instances/:name}/plugin/index.yml',
    ({ params }, response) => void response.type('yaml').send(packageOf(params.name).index),
  );
  app.get(
    '{/instances/:name}/plugin/steward.zip',
    ({ params }, response) => void response.type('zip').send(packageOf(params.name).zip),
  );
  for (const { router } of routerParts) app.use(router(stewards));

  app.use('/api', requireToken(stewards));
  app.use('/api/v1', apiRouter());

  const root = packagePath('dist', 'host');
  app.get(['/', '/plugins/steward{/*rest}'], (_, response) =>
    response.sendFile('index.html', { root }),
  );
  app.use(express.static(root));
  app.use(({ method, path }) => {
    throw new NotFoundError(`There is no ${method} ${path}.`);
  });
  app.use(handleError(stewards));
  return app;
}

/** Any other OPTIONS request needs the token, like the rest. */
const answerPreflight: RequestHandler = (request, response, next) => {
  if (request.method === 'OPTIONS' && request.get('access-control-request-method'))
    response.sendStatus(204);
  else next();
};

/** The token selects the instance. */
function requireToken(stewards: () => Steward[]): RequestHandler {
  return (request, response, next) => {
    const [, given = ''] = /^Bearer +(.*)$/i.exec(request.get('authorization') ?? '') ?? [];
    response.locals.steward = ownerOfSecret(stewards(), given, ({ token }) => token);
    if (response.locals.steward) {
      next();
      return;
    }
    const message =
      'This needs the header "Authorization: Bearer TOKEN". "steward doctor --link" shows the token.';
    response.status(401).set('WWW-Authenticate', 'Bearer').json(failure('unauthorized', message));
  };
}

function apiRouter(): Router {
  const router = express.Router();
  for (const [key, route] of Object.entries<AnyRoute>(API)) {
    const [method, path] = key.split(' ') as [string, string];
    router[method.toLowerCase() as Method](
      path,
      ...readersFor(route),
      async (request, response) => {
        const given: unknown = ['GET', 'DELETE'].includes(method)
          ? request.query
          : (request.body ?? {});
        if (!isRecord(given)) throw new InputError('The body must be a JSON object.');
        const input = parseInput(route.input, { ...given, ...request.params });
        const steward = response.locals.steward as Steward;
        await reply(response, route, await route.handle(steward, input, request));
      },
    );
  }
  return router;
}

const failure = (code: string, message: string): Failure => ({ error: { code, message } });

function handleError(stewards: () => Steward[]): ErrorRequestHandler {
  return (thrown: unknown, _request, response, next) => {
    const steward = (response.locals.steward as Steward | undefined) ?? stewards()[0];
    const error = (steward && storageError(steward.store.folder, thrown)) ?? thrown;
    if (response.headersSent) {
      next(error);
    } else if (error instanceof StewardError) {
      response.status(statusOf(error)).json(failure(error.code, error.message));
    } else if (error instanceof Error && 'status' in error && Number(error.status) < 500) {
      // Express's own: a body that is not JSON or is too large, or a malformed address.
      response.status(Number(error.status)).json(failure('bad-request', whyUnreadable(error)));
    } else {
      steward?.log.error({ err: error }, 'A request had an unexpected error.');
      response
        .status(500)
        .json(failure('internal', 'Steward had an unexpected error. Its log has the details.'));
    }
  };
}

function statusOf(error: StewardError): number {
  if (error instanceof NotFoundError) return 404;
  if (error instanceof InputError) return 400;
  return error instanceof RemoteError ? 502 : 503;
}
