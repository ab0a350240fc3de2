import type { ReactElement } from 'react';
import { Button, ButtonGroup } from 'react-bootstrap';
import { findField, KINDS } from '../../../../sidecar/model/fields.ts';
import type { Filter, Summary } from '../../../../sidecar/model/proposal.ts';
import { humanize, Pill, SearchInput, Select, Toolbar, useAddress } from '../../kit/index.ts';
import { isFiltered, NO_FILTER, SORTS, sortOf } from './filter.ts';
import { sourceLabel, usePlaceNames } from './source-names.ts';

const fieldLabel = (name: string): string =>
  KINDS.map((kind) => findField(kind, name)).findLast(Boolean)?.label ?? name;

export function Filters(props: { filter: Filter; summary: Summary | undefined }): ReactElement {
  const { filter, summary } = props;
  const { params, setParams } = useAddress();
  const placeName = usePlaceNames();

  function facet(
    name: keyof Summary['by'],
    label: string,
    all: string,
    nameOf = humanize,
  ): ReactElement {
    const value = filter[name] ?? '';
    const counted = summary?.by[name] ?? [];
    const isListed = !value || counted.some((each) => each.value === value);
    const options = [...counted, ...(isListed ? [] : [{ value, count: 0 }])].map((each) => ({
      value: each.value,
      label: `${nameOf(each.value)} (${each.count.toLocaleString()})`,
    }));
    return (
      <Select
        hideLabel
        {...{ label, value }}
        options={[{ value: '', label: all }, ...options]}
        onChange={(chosen) => setParams({ [name]: chosen })}
      />
    );
  }

  return (
    <div className="steward-filters" role="search">
      <SearchInput
        hideLabel
        label="Search"
        placeholder="Search…"
        value={filter.text ?? ''}
        onChange={(text) => setParams({ text }, filter.text ? 'replace' : 'push')}
      />
      {facet('source', 'Source', 'All sources', sourceLabel)}
      {facet('kind', 'Kind', 'All kinds')}
      {facet('place', 'Stash-Box or file', 'From anywhere', placeName)}
      {facet('field', 'Field', 'All fields', fieldLabel)}
      {facet('status', 'Status', 'Any status')}
      <Select
        hideLabel
        label="Order"
        options={SORTS}
        value={sortOf(params)}
        onChange={(sort) => setParams({ sort })}
      />
    </div>
  );
}

export function ViewSwitch({ filter }: { filter: Filter }): ReactElement {
  const { params, setParams } = useAddress();
  const view = (value: string, label: string): ReactElement => {
    const isOn = (params.view ?? '') === value;
    return (
      <Button
        variant={isOn ? 'primary' : 'secondary'}
        aria-pressed={isOn}
        onClick={() => setParams({ view: value })}
      >
        {label}
      </Button>
    );
  };
  return (
    <Toolbar>
      <ButtonGroup size="sm">
        {view('', 'One by one')}
        {view('groups', 'Grouped')}
      </ButtonGroup>
      {filter.entityId && <Pill>one {filter.kind ?? 'entry'}</Pill>}
      {filter.group && <Pill>one group</Pill>}
      {isFiltered(filter) && (
        <Button size="sm" variant="secondary" onClick={() => setParams(NO_FILTER)}>
          Clear filters
        </Button>
      )}
    </Toolbar>
  );
}
