// Shows the value of a field, or the difference between two values.
import { diffWords, diffWordsWithSpace, type Change } from 'diff';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { cleanText, without } from '../../../sidecar/model/compare.ts';
import type { Field } from '../../../sidecar/model/fields.ts';
import { describe, isLink, isPicture, isRef, itemsOf } from '../../../sidecar/model/items.ts';
import type { Item, Value } from '../../../sidecar/model/values.ts';
import { humanize } from './format.ts';
import { PictureView } from './pictures.tsx';
import { EntityLink, WebLink } from './text.tsx';

/**
 * If more words than this differ, the whole text is shown as replaced, because a diff would be
 * slow.
 */
const MAX_EDITS = 300;

interface ValueProps {
  field: Field;
  value: Value | undefined;
  /** The value is from the history. */
  saved?: boolean;
}

export function ValueView({ field, value, saved }: ValueProps): ReactElement {
  const items = itemsOf(value).filter((item) => item !== '');
  if (items.length === 0) return <em className="text-muted">empty</em>;
  return (
    <span className="steward-value">
      {items.map((item, index) => (
        <span key={index}>
          {index > 0 && ', '}
          {viewOf(field, item, saved)}
        </span>
      ))}
    </span>
  );
}

function viewOf(field: Field, item: Item, saved?: boolean): ReactNode {
  if (isPicture(item)) return <PictureView picture={item} alt={field.label} saved={saved} />;
  if (isLink(item)) return <code title={item.endpoint}>{item.id}</code>;
  if (isRef(item)) {
    return (
      <EntityLink kind={field.to ?? null} id={item.id}>
        {describe(item)}
      </EntityLink>
    );
  }
  if (field.type === 'url') return <WebLink href={describe(item)} />;
  return field.options ? humanize(describe(item)) : describe(item);
}

/** An item that is added to a list or removed from it. */
export function ItemChange(props: { field: Field; item: Item; added: boolean }): ReactElement {
  const Mark = props.added ? 'ins' : 'del';
  return (
    <span>
      <span className="steward-sign" aria-hidden>
        {props.added ? '+' : '−'}
      </span>
      <span className="sr-only">{props.added ? 'Add ' : 'Remove '}</span>
      <Mark>{viewOf(props.field, props.item)}</Mark>
    </span>
  );
}

/** What differs: word by word in text, item by item in lists, pictures side by side. */
export function Difference(props: {
  field: Field;
  before: Value | undefined;
  after: Value | undefined;
  saved?: boolean;
}): ReactElement {
  const { field, before, after, saved } = props;
  if (field.list) {
    const marks = (items: Item[], added: boolean): ReactElement[] =>
      items.map((item, index) => (
        <ItemChange key={`${added}${index}`} {...{ field, item, added }} />
      ));
    return (
      <div className="steward-items">
        {marks(without(field, after, before), true)}
        {marks(without(field, before, after), false)}
      </div>
    );
  }
  if (isTextField(field) && typeof before === 'string' && typeof after === 'string') {
    return <WordDifference before={before} after={after} />;
  }
  const side = (Mark: 'del' | 'ins', value: Value | undefined): ReactElement => {
    const view = <ValueView field={field} value={value} saved={saved} />;
    return isPicture(value) || describe(value) === '' ? view : <Mark>{view}</Mark>;
  };
  return (
    <div className={field.type === 'picture' ? 'steward-pictures' : undefined}>
      {side('del', before)}
      <span className="steward-arrow text-muted" role="img" aria-label="becomes">
        →
      </span>
      {side('ins', after)}
    </div>
  );
}

export const isTextField = (field: Field): boolean =>
  ['text', 'prose', 'marks'].includes(field.type);

/** With `only`, shows just that text, and marks the words that the other text does not have. */
export function WordDifference(props: {
  before: string;
  after: string;
  only?: 'before' | 'after';
}): ReactElement {
  const { before, after, only } = props;
  const parts = useMemo(() => compareWords(cleanText(before), cleanText(after)), [before, after]);
  return (
    <span className="steward-value">
      {parts.map(({ value, added, removed }, index) => {
        if (!added && !removed) return value;
        if (only) return (only === 'after') === added && <mark key={index}>{value}</mark>;
        return added ? <ins key={index}>{value}</ins> : <del key={index}>{value}</del>;
      })}
    </span>
  );
}

function compareWords(before: string, after: string): Omit<Change, 'count'>[] {
  // Comparing spaces too makes the diff harder to read, so do it only when nothing else differs.
  const words = (text: string): string => text.replace(/\s+/g, '');
  const compare = words(before) === words(after) ? diffWordsWithSpace : diffWords;
  return (
    compare(before, after, { maxEditLength: MAX_EDITS }) ?? [
      { value: before, added: false, removed: true },
      { value: after, added: true, removed: false },
    ]
  );
}
