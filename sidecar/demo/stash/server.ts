import { imageTypeOf } from '../../lib/http/download.ts';
import { picturePath } from '../../model/entity.ts';
import { Kind } from '../../model/values.ts';
import { combine, Executor, loadSchema, type Operation } from '../executor.ts';
import { reply, type Handler, type Reply } from '../listener.ts';
import { configurationResolvers, type General } from './configuration.ts';
import { entityResolvers, type Context } from './entities.ts';
import { fileResolvers } from './files.ts';
import type { Hooks } from './hooks.ts';
import { Jobs } from './jobs.ts';
import { Library } from './library.ts';
import { Packages } from './packages.ts';
import { scraperResolvers } from './scrapers.ts';

export interface StashOptions {
  /** Empty for a Stash without a login. */
  apiKey: string;
  /** The library folder. */
  folder: string;
  now?: () => Date;
  /** Other plugins' hooks. They may come and go while it runs. */
  hooks?: Hooks;
}

const SCHEMA = loadSchema('stash');
const PLACEHOLDER = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"></svg>';
const LOGIN_PAGE =
  '<!DOCTYPE html><html><body>This is a stand-in for Stash. It has no pages.</body></html>';

/** An empty Stash v0.30.1, in memory. */
export function stashStandIn(options: StashOptions): Handler {
  const { apiKey, folder, now = () => new Date(), hooks = [] } = options;
  const library = new Library(now);
  const jobs = new Jobs();
  const general: General = {
    stashes: [{ path: folder }],
    stashBoxes: [],
    pluginPackageSources: [],
    scraperPackageSources: [],
  };
  const packages = new Packages(general, jobs);
  const resolvers = combine<Context>(
    entityResolvers(library, hooks),
    fileResolvers(library, jobs, folder),
    configurationResolvers(library, general),
    packages.resolvers,
    scraperResolvers(library, packages),
    jobs.resolvers,
  );
  const executor = new Executor(SCHEMA, resolvers);

  return async ({ url, headers, body }) => {
    const key = headers.apikey ?? url.searchParams.get('apikey');
    const isGraphql = url.pathname === '/graphql';
    if (url.pathname === '/login') return reply(200, 'text/html', LOGIN_PAGE);
    if (apiKey && key !== apiKey) {
      return isGraphql || key ? { status: 401 } : { status: 302, headers: { location: '/login' } };
    }
    if (!isGraphql) return picture(library, url.pathname);
    return executor.run(JSON.parse(body.toString()) as Operation, { origin: url.origin });
  };
}

function picture(library: Library, path: string): Reply {
  const [, name, id = ''] = path.split('/');
  const kind = name === 'image' ? name : Kind.safeParse(name).data;
  const route = kind && (kind === 'image' ? `/image/${id}/image` : picturePath(kind, id));
  const row = kind && path === route && library.table(kind).get(id);
  if (!row) return reply(404, 'text/plain', 'Not Found');
  if (!row.picture) return reply(200, 'image/svg+xml', PLACEHOLDER);
  return reply(200, imageTypeOf(row.picture) ?? 'text/plain', row.picture);
}
