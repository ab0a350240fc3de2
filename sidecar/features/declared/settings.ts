import { z } from 'zod';
import { about, NOT_SAVED } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { foldText } from '../../model/compare.ts';

const Name = z.string().trim().min(1, 'expected a name');

const common = {
  name: Name.meta(about('Name', 'An existing entry with this name or alias is used.')),
  aliases: z.array(Name).optional().meta(about('Aliases', 'Aliases that it should have.')),
};

const Tag = z.strictObject({
  ...common,
  parents: z.array(Name).optional().meta(about('Parents', 'Tags that it should be under.')),
  description: z.string().optional().meta(about('Description', "The tag's description.")),
});

const Studio = z.strictObject({
  ...common,
  parent: Name.optional().meta(about('Parent', 'The studio that it should be under.')),
  details: z.string().optional().meta(about('Details', "The studio's details.")),
  urls: z.array(z.string()).optional().meta(about('URLs', 'Addresses that it should have.')),
});

export type Declaration = z.infer<typeof Tag> & z.infer<typeof Studio>;

/** A plain string is a declaration that has only a name. */
export const declarationOf = (item: string | Declaration): Declaration =>
  typeof item === 'string' ? { name: item } : item;

export const parentsOf = ({ parent, parents = [] }: Declaration): string[] =>
  parent ? [parent] : parents;

const namesOf = ({ name, aliases = [] }: Declaration): string[] => [name, ...aliases];

/** By folded name or alias, the first declaration that has it. */
export const ownersOf = (all: Declaration[]): Map<string, Declaration> =>
  new Map(
    all.flatMap((each) => namesOf(each).map((name) => [foldText(name), each] as const)).reverse(),
  );

/** Reports duplicate names and cycles of parents, which Stash would always refuse. */
function checkTogether({ value, issues }: z.core.ParsePayload<(string | Declaration)[]>): void {
  const all = value.map(declarationOf);
  const owners = ownersOf(all);
  const addIssue = (each: Declaration, message: string): void =>
    void issues.push({ code: 'custom', message, path: [all.indexOf(each), 'name'], input: value });
  for (const each of all) {
    for (const name of namesOf(each)) {
      const owner = owners.get(foldText(name)) ?? each;
      if (owner !== each) addIssue(each, `"${name}" is declared already, for "${owner.name}"`);
    }
  }
  const above = (each: Declaration): Declaration[] =>
    parentsOf(each).flatMap((name) => owners.get(foldText(name)) ?? []);
  const looped = all.find((each) => {
    const ancestors = new Set(above(each));
    for (const ancestor of ancestors) for (const next of above(ancestor)) ancestors.add(next);
    return ancestors.has(each);
  });
  if (looped) addIssue(looped, `"${looped.name}" would be its own ancestor`);
}

export const DeclaredTags = z
  .array(z.union([Name, Tag]))
  .check(checkTogether)
  .default([])
  .meta({
    ...about(
      'Declared tags',
      'Tags that should exist: each is a name, or a name with more fields.',
    ),
    ...NOT_SAVED,
  });

export const DeclaredStudios = z
  .array(z.union([Name, Studio]))
  .check(checkTogether)
  .default([])
  .meta({
    ...about(
      'Declared studios',
      'Studios that should exist: each is a name, or a name with more fields.',
    ),
    ...NOT_SAVED,
  });

export const settings = { tags: DeclaredTags, studios: DeclaredStudios };
export type Settings = SettingsWith<typeof settings>;
