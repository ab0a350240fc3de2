import type { z } from 'zod';
import { InputError } from './errors.ts';

/** Validates what a person or a program sent. Throws an `InputError` that says what is wrong. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const { success, data, error } = schema.safeParse(input);
  if (success) return data;
  const issues = error.issues.slice(0, 5).flatMap(closest);
  const messages = issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
  throw new InputError(`${messages.join('; ')}.`);
}

/** For a union, gives the issues of the member that the input came closest to. */
function closest(issue: z.core.$ZodIssue): Pick<z.core.$ZodIssue, 'path' | 'message'>[] {
  const [best] =
    issue.code === 'invalid_union' ? issue.errors.toSorted((a, b) => a.length - b.length) : [];
  return (
    best
      ?.flatMap(closest)
      .map(({ path, message }) => ({ path: [...issue.path, ...path], message })) ?? [issue]
  );
}
