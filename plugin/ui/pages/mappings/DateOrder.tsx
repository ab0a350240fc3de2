import type { ReactElement } from 'react';
import type { DateOrder } from '../../../../sidecar/lib/text/dates.ts';
import { Select, useAddress, type Option } from '../../kit/index.ts';

const ORDERS: Option<DateOrder>[] = [
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
  { value: 'ymd', label: 'Year first' },
];

export function useDateOrder(): DateOrder | undefined {
  const { order } = useAddress().params;
  return ORDERS.find(({ value }) => value === order)?.value;
}

export function DateOrderSelect({ disabled }: { disabled?: boolean }): ReactElement {
  const { setParams } = useAddress();
  return (
    <Select
      label="Dates such as 03.04.21"
      options={[{ value: '', label: 'As in the settings' }, ...ORDERS]}
      value={useDateOrder() ?? ''}
      disabled={disabled}
      onChange={(order) => setParams({ order }, 'replace')}
    />
  );
}
