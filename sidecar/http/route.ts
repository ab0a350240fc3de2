import type { z } from 'zod';
import type { Steward } from '../app/steward.ts';
import type { Route } from '../core/routes.ts';

/** A route of any feature, as the server calls it. */
export type AnyRoute = Route<z.ZodType, z.ZodType, Steward>;
