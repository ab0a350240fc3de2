// Collects one part of every feature, such as all their routes, and keeps the exact types.
import type { Feature } from '../core/feature.ts';
import { FEATURES } from './features.ts';

type PartName = Exclude<keyof Feature, 'commands'>;

/** The modules of that name, as a union. */
export type Part<Name extends PartName, Each = (typeof FEATURES)[number]> =
  Each extends Record<Name, () => Promise<infer Module>> ? Module : never;

/** One object with the properties of every member of a union. */
export type Joined<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** In the order of the features. */
export function loadParts<Name extends PartName>(name: Name): Promise<Part<Name>[]> {
  const features: readonly Feature[] = FEATURES;
  const loading = features.flatMap((feature) => feature[name]?.() ?? []);
  return Promise.all(loading) as Promise<Part<Name>[]>;
}

export const joined = <Each extends object>(all: readonly Each[]): Joined<Each> =>
  Object.assign({}, ...all) as Joined<Each>;
