// What goes in and out of a route: JSON, unless the route names a type of file.
import { pipeline } from 'node:stream/promises';
import express, { type RequestHandler, type Response } from 'express';
import { Attachment } from '../core/routes.ts';
import { codeOf, InputError } from '../model/errors.ts';
import { isTooDense, TOO_DENSE } from '../model/sizes.ts';
import type { AnyRoute } from './route.ts';

/** Room for the largest mapping file that is read, as JSON text. */
const LARGEST_BODY = '96mb';

function checkDensity(_request: unknown, _response: unknown, body: Buffer): void {
  if (isTooDense(body)) throw new InputError(`The request has ${TOO_DENSE}. Split it up.`);
}

const readJson = express.json({ limit: LARGEST_BODY, type: () => true, verify: checkDensity });

/** The message for a request that Express rejected. If it was too large, `limit` is in bytes. */
export function whyUnreadable(error: Error & { limit?: number }): string {
  if (!error.limit) return `The request cannot be read: ${error.message}`;
  const kilobytes = error.limit / 1024;
  const limit = kilobytes < 1024 ? `${kilobytes} KB` : `${kilobytes / 1024} MB`;
  return `The request is over ${limit}. Split it up, or put a large file in a library folder and give its path.`;
}

/** A file is left for the route to stream. */
export const readersFor = ({ accepts }: AnyRoute): RequestHandler[] => (accepts ? [] : [readJson]);

export async function reply(response: Response, route: AnyRoute, output: unknown): Promise<void> {
  response.set('Cache-Control', 'no-store');
  if (!route.produces) {
    response.json(output);
    return;
  }
  const { name, size, bytes } = Attachment.parse(output);
  response.attachment(name).type(route.produces).set('Content-Length', String(size));
  await pipeline(bytes, response).catch((error: unknown) => {
    // A download that the browser cancelled is not an error.
    if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
