import type { Readable } from 'node:stream';
import { z } from 'zod';
import type { Services } from './services.ts';

/**
 * One operation of the API, kept in a table under a key such as `GET /batches/:id`. `input` covers
 * the path's parameters together with the query (GET, DELETE) or the JSON body (the rest).
 */
export interface Route<
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
  S = Services,
> {
  summary: string;
  /** The request's body is a file of this type, which `handle` gets to stream. */
  accepts?: 'application/zip';
  /** The reply is a file of this type. `output` is then `Attachment`, which no caller sees. */
  produces?: 'application/zip';
  input: Input;
  /**
   * The input as the OpenAPI description shows it, where `handle` checks more than `input` does.
   */
  describedInput?: (steward: S) => z.ZodType;
  output: Output;
  handle(
    steward: S,
    input: z.output<Input>,
    body: AsyncIterable<Buffer>,
  ): z.output<Output> | Promise<z.output<Output>>;
}

type DefineRoute<S> = <Input extends z.ZodType, Output extends z.ZodType>(
  definition: Route<Input, Output, S>,
) => Route<Input, Output, S>;

/** Gives a `route` whose handlers get a feature's own settings or services too. */
export const routeWith =
  <S>(): DefineRoute<S> =>
  (definition) =>
    definition;

/** It only infers the types of a route's input and output from their schemas. */
export const route = routeWith<Services>();

export const Nothing = z.strictObject({});

export const ById = z.strictObject({ id: z.string() });

export const Attachment = z.object({
  name: z.string(),
  size: z.number(),
  bytes: z.custom<Readable>(),
});

export const Paging = z.strictObject({
  offset: z.coerce.number<number>().int().min(0).default(0),
  limit: z.coerce.number<number>().int().min(1).max(1000).default(50),
});

/** For a list that is usually short: without a `limit`, the reply has all of it. */
export const OptionalPaging = Paging.extend({ limit: Paging.shape.limit.unwrap().optional() });

/** One page of a list that is in memory already. */
export function sliced<List extends { items: unknown[] }>(
  list: List,
  { offset, limit = Infinity }: z.infer<typeof OptionalPaging>,
): List & { total: number } {
  return { ...list, total: list.items.length, items: list.items.slice(offset, offset + limit) };
}

export const Total = { total: z.number() };

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ total: z.ZodNumber; items: z.ZodArray<Item> }> {
  return z.object({ ...Total, items: z.array(item) });
}

/** The one shape of every failure. */
export const Failure = z.object({ error: z.object({ code: z.string(), message: z.string() }) });
export type Failure = z.infer<typeof Failure>;
