import { Option } from 'commander';
import { DATE_ORDERS } from '../../lib/text/dates.ts';

/** For a command that runs a source. */
export const applyOption = (): Option =>
  new Option('--apply', 'write the safe changes; without it, nothing in Stash changes');

export const dateOrderOption = (flag = '--date-order'): Option =>
  new Option(`${flag} <order>`, 'how to read a date such as 03.04.21').choices(DATE_ORDERS);
