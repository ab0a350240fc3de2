import { useState, type ReactElement, type ReactNode } from 'react';
import { Button, ButtonGroup } from 'react-bootstrap';
import type { Query } from '../api/queries.ts';
import { useAddress } from './address.ts';
import { Loaded } from './states.tsx';

export interface Paging {
  /** Pages count from one. */
  page: number;
  setPage: (page: number) => void;
  /** The page as the API's `offset` and `limit`. */
  range: { offset: number; limit: number };
}

const pagingOf = (size: number, page: number, setPage: Paging['setPage']): Paging => ({
  page,
  setPage,
  range: { offset: (page - 1) * size, limit: size },
});

/** For a page's main list, whose page number is kept in the address. */
export function usePaging(size: number): Paging {
  const { page, setPage } = useAddress();
  return pagingOf(size, page, setPage);
}

/** For a second list on a page. Its page number is not kept in the address. */
export const useInnerPaging = (size: number): Paging => pagingOf(size, ...useState(1));

/** The current page of a list that is already loaded in full. */
export function itemsOn<Item>({ range }: Paging, all: readonly Item[]): Item[] {
  return all.slice(range.offset, range.offset + range.limit);
}

/** Shows nothing while everything fits on the first page. */
export function Pager(props: { paging: Paging; total: number }): ReactElement | null {
  const { page, setPage, range } = props.paging;
  const last = Math.max(1, Math.ceil(props.total / range.limit));
  if (last === 1 && page === 1) return null;
  const step = (label: string, to: number): ReactElement => (
    <Button variant="secondary" disabled={to === page} onClick={() => setPage(to)}>
      {label}
    </Button>
  );
  return (
    <nav className="steward-pager" aria-label="Pages">
      <ButtonGroup size="sm">
        {step('First', 1)}
        {step('Previous', Math.min(last, Math.max(1, page - 1)))}
      </ButtonGroup>
      <span>
        {page} of {last}
      </span>
      <ButtonGroup size="sm">
        {step('Next', Math.min(last, page + 1))}
        {step('Last', last)}
      </ButtonGroup>
    </nav>
  );
}

/** A route's list, a page at a time. The children draw one item. */
export function PagedList<Item>(props: {
  query: Query<{ items: Item[]; total: number }>;
  paging: Paging;
  empty?: ReactNode;
  children: (item: Item) => ReactElement;
}): ReactElement {
  return (
    <Loaded query={props.query}>
      {({ items, total }) => (
        <>
          {total === 0 && props.empty}
          {items.map((item) => props.children(item))}
          <Pager paging={props.paging} total={total} />
        </>
      )}
    </Loaded>
  );
}
