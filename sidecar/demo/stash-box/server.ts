import { randomUUID } from 'node:crypto';
import { imageTypeOf } from '../../lib/http/download.ts';
import { combine, Executor, loadSchema, type Operation, type Resolvers } from '../executor.ts';
import { jsonReply, reply, type Handler, type Incoming } from '../listener.ts';
import { Catalogue } from './catalogue.ts';
import { editResolvers } from './edits.ts';
import { entityResolvers, type Context } from './entities.ts';
import { fingerprintResolvers } from './fingerprints.ts';
import { searchResolvers } from './search.ts';

export interface StashBoxOptions {
  apiKey: string;
  now?: () => Date;
}

/** Later versions renamed this, so no operation in `graphql/` can name it. */
const APPLY_EDIT = `
  input ApplyEditInput { id: ID! }
  extend type Mutation { applyEdit(input: ApplyEditInput!): Edit! }`;
const SCHEMA = loadSchema('stash-box', APPLY_EDIT);

/** An empty Stash-Box v0.6.17, in memory. */
export function stashBoxStandIn({ apiKey, now = () => new Date() }: StashBoxOptions): Handler {
  const catalogue = new Catalogue();
  const images = new Map<string, Buffer>();
  const resolvers = combine<Context>(
    entityResolvers(catalogue),
    editResolvers(catalogue, now),
    fingerprintResolvers(catalogue),
    searchResolvers(catalogue),
    administration(images),
  );
  const executor = new Executor(SCHEMA, resolvers);

  return async (request) => {
    const { url, headers } = request;
    const image = images.get(url.pathname.replace('/images/', ''));
    if (image) return reply(200, imageTypeOf(image) ?? 'application/octet-stream', image);
    if (url.pathname !== '/graphql')
      return reply(404, 'text/plain', 'This is a stand-in for Stash-Box. It has no pages.');
    if (!headers.apikey) {
      return jsonReply(200, { errors: [{ message: 'Not authorized' }], data: null });
    }
    if (headers.apikey !== apiKey) {
      return reply(500, 'text/plain', 'token contains an invalid number of segments');
    }
    return executor.run(await operationIn(request), { origin: url.origin });
  };
}

function administration(images: Map<string, Buffer>): Resolvers<Context> {
  return {
    Query: { me: () => ({ name: 'root' }) },
    Mutation: {
      siteCreate: () => ({ id: randomUUID() }),
      userCreate: () => ({ id: randomUUID() }),
      imageCreate(_, { input: { file } }: { input: { file: Buffer } }) {
        const [id = randomUUID()] = [...images].find(([, bytes]) => bytes.equals(file)) ?? [];
        images.set(id, file);
        return { id };
      },
    },
  };
}

/** An upload comes as a form, whose part `file` is the variable of that name. */
async function operationIn({ headers, body }: Incoming): Promise<Operation> {
  const type = headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return JSON.parse(body.toString()) as Operation;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is for large, untrusted forms
  const form = await new Response(body, { headers: { 'content-type': type } }).formData();
  const { query } = JSON.parse(form.get('operations') as string) as Operation;
  const file = Buffer.from(await (form.get('file') as Blob).arrayBuffer());
  return { query, variables: { file } };
}
