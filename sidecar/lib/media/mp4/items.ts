// The list of tags in an index: `moov/udta/meta/ilst`, as iTunes defined it.
import { groupBy } from '../../../model/collections.ts';
import { box, bytesOf, find, split, uint32, type Box } from './boxes.ts';

/** Each tag's bytes, by name: `©nam`, or `----:com.apple.iTunes:iTunMOVI` for a freeform one. */
export type Items = ReadonlyMap<string, Buffer>;

export const DATA_TYPES = { text: 1, jpeg: 13, png: 14, integer: 21 };

const FREEFORM = '----';
const VERSION = uint32(0);
/**
 * The handler of a list that Steward adds. Its name marks the list as Steward's, so that the list
 * can be removed again once it is empty.
 */
const HANDLER = box('hdlr', VERSION, Buffer.from('\0\0\0\0mdirappl\0\0\0\0\0\0\0\0Steward\0'));
const NO_TAGS = box('meta', VERSION, HANDLER.bytes, box('ilst').bytes);

export function item(name: string, type: number, value: Buffer): Buffer {
  const data = box('data', uint32(type), uint32(0), value);
  const [kind = name, domain = '', own = ''] = name.split(':');
  if (kind !== FREEFORM) return box(name, data.bytes).bytes;
  const names = [box('mean', VERSION, Buffer.from(domain)), box('name', VERSION, Buffer.from(own))];
  return box(FREEFORM, ...bytesOf([...names, data])).bytes;
}

export function valueOf(bytes: Buffer | undefined): Buffer | undefined {
  const [first] = bytes ? split(bytes).boxes : [];
  return first && find(first, 'data')[0]?.body.subarray(8);
}

export function itemsIn(moov: Box): Items {
  const meta = find(moov, 'udta', 'meta').find(holdsTags);
  const list = meta && partsOf(meta).boxes.find(({ type }) => type === 'ilst');
  return itemsOfList(list?.body ?? Buffer.alloc(0));
}

/** From the bytes of some tags, one after the other. */
export function itemsOfList(list: Buffer): Items {
  const byName = groupBy(split(list).boxes, nameOf);
  return new Map([...byName].map(([name, boxes]) => [name, Buffer.concat(bytesOf(boxes))]));
}

/** Everything else in the index stays as it is. */
export function withItems(moov: Box, items: Items): Box {
  const list = box('ilst', ...items.values());
  const hasTags = (udta: Box): boolean => find(udta, 'meta').some(holdsTags);
  const isTagged = find(moov, 'udta').some(hasTags);
  const isTagContainer = (each: Box): boolean =>
    each.type === 'udta' && (!isTagged || hasTags(each));
  const isList = ({ type }: Box): boolean => type === 'ilst';

  const withList = (old = NO_TAGS): Buffer[] => {
    const { head, ...parts } = partsOf(old);
    const meta = box('meta', head, ...replaced(parts, isList, () => [list.bytes]));
    return meta.bytes.equals(NO_TAGS.bytes) ? [] : [meta.bytes];
  };
  const withMeta = (old = box('udta')): Buffer[] => {
    const udta = box('udta', ...replaced(split(old.body), holdsTags, withList));
    return udta.body.length === 0 ? [] : [udta.bytes];
  };
  return box('moov', ...replaced(split(moov.body), isTagContainer, withMeta));
}

/**
 * Replaces the first box that fits with the result of `change`. If none fits, the result is
 * appended.
 */
function replaced(
  { boxes, rest }: ReturnType<typeof split>,
  fits: (each: Box) => boolean,
  change: (old?: Box) => Buffer[],
): Buffer[] {
  const old = boxes.find(fits);
  const kept = boxes.flatMap((each) => (each === old ? change(old) : each.bytes));
  return [...kept, ...(old ? [] : change()), rest];
}

/** QuickTime's `meta` has no version before its boxes. */
function partsOf({ body }: Box): ReturnType<typeof split> & { head: Buffer } {
  const start = body.toString('latin1', 4, 8) === 'hdlr' ? 0 : VERSION.length;
  return { head: body.subarray(0, start), ...split(body.subarray(start)) };
}

/** Phones and cameras keep another kind of list in a `meta` of its own. */
function holdsTags(meta: Box): boolean {
  const handler = meta.type === 'meta' && partsOf(meta).boxes.find(({ type }) => type === 'hdlr');
  return handler ? handler.body.toString('latin1', 8, 12) === 'mdir' : false;
}

function nameOf(tag: Box): string {
  if (tag.type !== FREEFORM) return tag.type;
  const names = ['mean', 'name'].map((type) => find(tag, type)[0]?.body.toString('utf8', 4));
  return [FREEFORM, ...names].join(':');
}
