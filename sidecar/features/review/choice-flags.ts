// Turns the flags of `steward apply` into decisions.
import { groupBy } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { InputError } from '../../model/errors.ts';
import { fieldOf, type Field } from '../../model/fields.ts';
import { describe, isRef } from '../../model/items.ts';
import type { Change, Choice, Decision, Proposal } from '../../model/proposal.ts';
import type { Item } from '../../model/values.ts';

export interface ChoiceOptions {
  accept?: string[];
  acceptAll?: boolean;
  keep?: string[];
  later?: string[];
  set?: string[];
  acceptWithAlias?: boolean;
  keepWithAlias?: boolean;
}

/** A choice for whatever `target` names: a field, or `field:item`. */
interface FlagChoice {
  target: string;
  choiceFor(field: Field, change: Change): Choice;
}

export const hasChoices = (options: ChoiceOptions): boolean =>
  options.acceptAll === true || flagChoicesOf(options).length > 0;

export function decisionsOf(proposals: readonly Proposal[], options: ChoiceOptions): Decision[] {
  const flagChoices = flagChoicesOf(options);
  const changes = proposals.flatMap((proposal) => proposal.changes);
  for (const [target, same] of groupBy(flagChoices, (flagChoice) => flagChoice.target)) {
    if (same.length > 1)
      throw new InputError(`There are several choices for "${target}". Give one.`);
    if (changes.some((change) => keyFor(target, change))) continue;
    const fields = [...new Set(changes.map(({ field }) => field))].join(', ');
    throw new InputError(`There is no change to "${target}". There are changes to: ${fields}.`);
  }
  return proposals.map(({ id, kind, changes: own }) => {
    const choices: Record<string, Choice> = {};
    for (const change of own) {
      // `--accept-all` leaves out changes that cannot be undone: the user has to name those.
      if (options.acceptAll && !change.irreversible) choices[change.field] ??= { action: 'accept' };
      for (const flagChoice of flagChoices) {
        const key = keyFor(flagChoice.target, change);
        if (key) choices[key] = flagChoice.choiceFor(fieldOf(kind, change.field), change);
      }
    }
    return { id, choices };
  });
}

function flagChoicesOf(options: ChoiceOptions): FlagChoice[] {
  const plain = (
    action: Exclude<Choice['action'], 'custom'>,
    targets: string[] = [],
  ): FlagChoice[] =>
    [
      ...new Set(targets.flatMap((target) => (target.includes(':') ? target : target.split(',')))),
    ].map((target) => ({ target, choiceFor: () => ({ action }) }));
  const values = groupBy((options.set ?? []).map(assignmentOf), ([target]) => target);
  return [
    ...plain('accept', options.accept),
    ...plain('keep', options.keep),
    ...plain('later', options.later),
    ...plain('accept-with-alias', options.acceptWithAlias ? ['name'] : []),
    ...plain('keep-with-alias', options.keepWithAlias ? ['name'] : []),
    ...[...values].map(([target, assignments]): FlagChoice => ({
      target,
      choiceFor(field, change) {
        const items = assignments.flatMap(([, text]) =>
          text.trim() ? itemFrom(field, change, text) : [],
        );
        return {
          action: 'custom',
          value: field.list && target === field.name ? items : (items.at(-1) ?? null),
        };
      },
    })),
  ];
}

function assignmentOf(text: string): [target: string, value: string] {
  const at = text.indexOf('=');
  if (at < 1)
    throw new InputError(`--set takes FIELD=VALUE, such as "title=Kite Day", and not "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}

/** The key under which a choice for `target` reaches this change, if it does. */
function keyFor(target: string, { key, field, local, incoming }: Change): string | undefined {
  if (target === field) return field;
  const names = [local, incoming].flatMap((item) =>
    item === null ? [] : [describe(item), isRef(item) ? item.name : describe(item)],
  );
  return target === key || names.some((name) => foldText(`${field}:${name}`) === foldText(target))
    ? key
    : undefined;
}

/** Text that does not fit the field's type is kept as text, so that validation can report it. */
function itemFrom(field: Field, { candidates }: Change, text: string): Item {
  if (field.type === 'number' && /^\d+$/.test(text)) return Number(text);
  if (field.type === 'boolean' && /^(true|false|yes|no)$/i.test(text))
    return /^(true|yes)$/i.test(text);
  if (field.type === 'picture') return { url: text };
  if (field.type !== 'ref') return text;
  return (
    candidates?.find((each) => each.id === text || foldText(describe(each)) === foldText(text)) ?? {
      name: text,
    }
  );
}
