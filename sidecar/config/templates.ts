import { z } from 'zod';
import { PathTemplate } from '../lib/names/path-template.ts';
import { parsesWith } from './setting-types.ts';

/** A template for a video's path, or empty. An unknown field is refused before anything runs. */
export const pathTemplate = (): z.ZodString =>
  z
    .string()
    .meta({ format: 'template' })
    .check(parsesWith((text) => text && new PathTemplate(text)));
