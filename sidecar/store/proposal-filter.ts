// A filter of proposals as SQL, over `proposals p` and `changes c`.
import { foldText } from '../model/compare.ts';
import type { Filter } from '../model/proposal.ts';
import { allOf, equals, type Condition } from './database.ts';

export const conditionOf = (filter: Filter): Condition =>
  allOf(proposalCondition(filter), changeCondition(filter));

export function listCondition(filter: Filter): Condition {
  const [ofChanges, ...values] = changeCondition(filter);
  const hasChange = `EXISTS (SELECT 1 FROM changes c WHERE c.proposal_id = p.id AND ${ofChanges})`;
  return allOf(proposalCondition(filter), values.length > 0 && [hasChange, ...values]);
}

export const proposalCondition = (filter: Filter): Condition =>
  allOf(
    equals('source', filter.source),
    equals('kind', filter.kind),
    equals('entity_id', filter.entityId),
    equals('place', filter.place),
    filter.upTo !== undefined && ['p.id <= ?', Number(filter.upTo)],
    filter.except !== undefined && [
      'p.id NOT IN (SELECT value FROM json_each(?))',
      JSON.stringify(filter.except.split(',').map(Number)),
    ],
  );

export const changeCondition = (filter: Filter): Condition =>
  allOf(
    equals('field', filter.field),
    equals('status', filter.status),
    equals('grouping', filter.group),
    filter.text !== undefined && ['instr(words, ?)', foldText(filter.text)],
  );
