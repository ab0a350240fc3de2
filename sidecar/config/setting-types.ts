// The pieces that settings are described with.
import { z } from 'zod';
import { messageOf } from '../model/errors.ts';

/** A setting's label and help text, for forms, editors and the reference. */
export const about = (title: string, description: string): z.GlobalMeta => ({ title, description });

/** A group of settings, all with defaults, so that the whole group may be left out. */
export function section<Shape extends z.ZodRawShape>(
  title: string,
  shape: Shape,
): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> {
  const object = z.strictObject(shape);
  return object.prefault({} as never).meta({ title });
}

export const Address = z
  .url({
    protocol: /^https?$/,
    abort: true,
    error: 'expected an address that starts with http:// or https://',
  })
  // Addresses are logged and shown, so they must hold no secret.
  .refine(
    (text) => !/[?#]/.test(text) && !new URL(text).username && !new URL(text).password,
    'expected an address without a login or a query',
  );

/** A file or folder. It is relative to the file that states it, and instances do not inherit it. */
export const PATH: z.GlobalMeta = { format: 'path' };

/** Never shown, logged or backed up. It needs a default, since a restored backup has none. */
export const SECRET: z.GlobalMeta = { writeOnly: true };

/**
 * Marks a setting that decides where the secrets beside it are sent. An `Address` needs no mark.
 */
export const DESTINATION: z.GlobalMeta = { 'x-destination': true };

/** The API cannot change it, as that would give a browser access to files outside the library. */
export const FILE_ONLY: z.GlobalMeta = { 'x-file-only': true };

/** Only `steward.yml` can state it: neither the UI nor `config set` can. */
export const NOT_SAVED: z.GlobalMeta = { 'x-not-saved': true };

/** Setting it clears the value that an earlier file gave to its alternative, the setting `key`. */
export const insteadOf = (key: string): z.GlobalMeta => ({ 'x-instead-of': key });

/** A setting that is on or off. */
export const flag = (isOn: boolean, title: string, help: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(isOn).meta(about(title, help));

/** A folder that may be left unset. */
export const folder = (title: string, help: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .min(1)
    .optional()
    .meta({ ...about(title, help), ...PATH });

/** Validates a pattern or a template. The error that its parser throws becomes the message. */
export const parsesWith =
  (parse: (text: string) => unknown): z.core.CheckFn<string> =>
  ({ value, issues }) => {
    try {
      parse(value);
    } catch (error) {
      issues.push({ code: 'custom', message: messageOf(error).replace(/\.$/, ''), input: value });
    }
  };
