// From the YAML of one entry to the fields that it states.
import { readDate, type DateOrder } from '../../lib/text/dates.ts';
import { nearest } from '../../lib/text/similarity.ts';
import type { YamlMap, YamlNode } from '../../lib/text/yaml-tree.ts';
import { isPresent, uniqueBy } from '../../model/collections.ts';
import { cleanText, refKey, urlKey } from '../../model/compare.ts';
import { isDate } from '../../model/dates.ts';
import type { Problem } from '../../model/run.ts';
import type { Fields, Link, Ref, Value } from '../../model/values.ts';
import {
  EntryKeys,
  LinkKeys,
  NamedKeys,
  PerformerKeys,
  SYNONYMS,
  type EntryKey,
} from './format.ts';

/** A performer where the file names them, so that it can be completed there. */
export interface Mention {
  ref: Ref;
  node: YamlNode;
}

export interface EntryProblem extends Pick<Problem, 'severity' | 'message'> {
  offset: number;
}

const ADDRESS = /^https?:\/\/\S+$/i;
const RATING = /^(\d+(?:[.,]\d+)?) *(?:\/ *(5|10|100)|(%))?$/;
/** A bare rating this low is more likely stars than what Stash keeps. */
export const MOST_STARS = 5;

const isAddress = (text: string): boolean => ADDRESS.test(text);

/** `Stash IDs` and `stash-ids` are `stash_ids`. */
export const foldKey = (name: string): string =>
  name.trim().toLowerCase().replace(/[ -]/g, '_').replace('organised', 'organized');

export class EntryReader {
  readonly fields: Fields = {};
  readonly performers: Mention[] = [];
  readonly remarks: EntryProblem[] = [];

  constructor(
    node: YamlNode,
    private readonly source: string,
    private readonly dateOrder?: DateOrder,
  ) {
    if (node.type === 'list') this.readField('performers', node);
    else if (node.type === 'map')
      for (const [key, value] of this.keys(node, EntryKeys.shape)) this.readField(key, value);
    else if (node.value?.trim())
      this.error(node, 'Expected fields on the lines below the path, such as "title: …".');
  }

  private readField(key: EntryKey, node: YamlNode): void {
    if (node.type === 'scalar' && !node.value?.trim()) return;
    const value = this.value(key, node);
    // Only `[]` empties a list. A list of blank items is a generated entry that was never filled
    // in.
    const isBlank =
      Array.isArray(value) &&
      value.length === 0 &&
      !(node.type === 'list' && node.items.length === 0);
    if (value !== undefined && !isBlank) this.fields[key === 'url' ? 'urls' : key] = value;
  }

  private value(key: EntryKey, node: YamlNode): Value | undefined {
    switch (key) {
      case 'date':
        return this.date(node);
      case 'rating':
        return this.rating(node);
      case 'organized':
        return this.flag(node);
      case 'studio':
        return this.ref(key, node);
      case 'performers':
      case 'tags':
        return this.refs(key, node);
      case 'url':
      case 'urls':
        return uniqueBy(
          [...((this.fields.urls ?? []) as string[]), ...this.texts(key, node)],
          urlKey,
        );
      case 'stash_ids':
        return this.links(node);
      default:
        return this.text(key, node) || undefined;
    }
  }

  /** The values of a map under the keys that the format has, however they are capitalised. */
  private keys<Key extends string>(map: YamlMap, shape: Record<Key, unknown>): Map<Key, YamlNode> {
    const known = Object.keys(shape) as Key[];
    const values = new Map<Key, YamlNode>();
    for (const { name, key: place, value, merged } of map.pairs) {
      const key = known.find((each) => each === foldKey(name));
      if (!key) this.reportUnknownKey(name, place, known);
      else if (!values.has(key)) values.set(key, value);
      else if (!merged) this.error(place, `"${name}" repeats "${key}". Keep one of them.`);
    }
    return values;
  }

  private reportUnknownKey(name: string, place: YamlNode, known: string[]): void {
    if (/^x[-_]/i.test(name)) return;
    const meant = known.find((key) => key === SYNONYMS[foldKey(name)]) ?? nearest(name, known);
    if (meant) this.error(place, `"${name}" is not a field. Did you mean "${meant}"?`);
    // stash_metadata_mapper ignored unknown keys, so people keep notes under them.
    else this.warn(place, `"${name}" is ignored. The fields here are ${known.join(', ')}.`);
  }

  private text(key: string, node: YamlNode | undefined): string {
    if (!node) return '';
    if (node.type === 'scalar') {
      if (
        node.style === 'plain' &&
        node.value &&
        /^ #\d/.test(this.source.slice(node.end, node.end + 3))
      )
        this.warn(
          node,
          `This reads as "${node.value}", as " #" starts a comment. To keep the rest, put the value in quotes.`,
        );
      return cleanText(node.value ?? '');
    }
    if ((node.type === 'list' ? node.items : node.pairs).length > 0)
      this.error(node, `"${key}" takes one text. Put it in quotes if it has brackets or a colon.`);
    return '';
  }

  private texts(key: string, node: YamlNode | undefined): string[] {
    const items = node?.type === 'list' ? node.items : [node];
    return items.map((item) => this.text(key, item)).filter(Boolean);
  }

  private date(node: YamlNode): string | undefined {
    const text = this.text('date', node);
    if (isDate(text)) return text;
    const { date, readings } = readDate(text, this.dateOrder);
    if (date ?? !text) return date;
    this.error(
      node,
      readings.length > 1
        ? `"${text}" may mean ${readings.join(' or ')}. Write it as one of those, or state the date order.`
        : `"${text}" is not a valid date. Write it as YYYY-MM-DD, such as 2021-10-25.`,
    );
    return undefined;
  }

  private rating(node: YamlNode): number | undefined {
    const text = this.text('rating', node);
    const [, figure, scale, percent] = RATING.exec(text) ?? [];
    const isBare = !scale && !percent;
    const rating = (Number(figure?.replace(',', '.')) * 100) / Number(scale ?? 100);
    if (!(rating <= 100) || (isBare && !Number.isInteger(rating))) {
      this.error(node, `"${text}" is not a rating. Write 1 to 100, or stars as in 4.5/5.`);
      return undefined;
    }
    if (isBare && rating > 0 && rating <= MOST_STARS)
      this.warn(node, `The rating is read as ${text} out of 100. For stars, write ${text}/5.`);
    return Math.round(rating) || undefined;
  }

  private flag(node: YamlNode): boolean | undefined {
    const text = this.text('organized', node);
    if (/^(true|yes|y|on|1)$/i.test(text)) return true;
    if (/^(false|no|n|off|0)$/i.test(text)) return false;
    this.error(node, `"organized" is true or false, not "${text}".`);
    return undefined;
  }

  private refs(key: 'performers' | 'tags', node: YamlNode): Ref[] {
    if (node.type === 'scalar' && node.style === 'plain' && node.value?.includes(','))
      this.error(node, `Write several ${key} as [${node.value}], or one name in quotes.`);
    const mentions = (node.type === 'list' ? node.items : [node]).flatMap((item) => {
      const ref = this.ref(key, item);
      return ref ? [{ ref, node: item }] : [];
    });
    if (key === 'performers') for (const mention of mentions) this.performers.push(mention);
    return uniqueBy(
      mentions.map(({ ref }) => ref),
      refKey,
    );
  }

  private ref(key: 'studio' | 'performers' | 'tags', node: YamlNode): Ref | undefined {
    if (node.type !== 'map') {
      const name = this.text(key, node);
      if (key === 'performers' && isAddress(name)) return { name: '', urls: [name] };
      return name ? { name } : undefined;
    }
    const values: Map<string, YamlNode> = this.keys(
      node,
      (key === 'performers' ? PerformerKeys : NamedKeys).shape,
    );
    const name = this.text('name', values.get('name'));
    const disambiguation = this.text('disambiguation', values.get('disambiguation'));
    const urls = ['url', 'urls'].flatMap((each) => this.texts(each, values.get(each)));
    if (name || urls.length > 0)
      return { name, ...(disambiguation && { disambiguation }), ...(urls.length > 0 && { urls }) };
    // `- Genre: Outdoors` is a name with a colon, which YAML takes for a key.
    if (values.size === 0 && node.pairs.length > 0)
      this.error(node, 'Expected a name. Put a name that has a colon in quotes.');
    return undefined;
  }

  private links(node: YamlNode): Link[] {
    const links = (node.type === 'list' ? node.items : [node])
      .map((item) => this.link(item))
      .filter(isPresent);
    if (uniqueBy(links, (link) => urlKey(link.endpoint)).length < links.length)
      this.error(node, 'A scene can have one id on each Stash-Box. Remove the others.');
    return links;
  }

  private link(node: YamlNode): Link | undefined {
    if (node.type === 'scalar' && !node.value?.trim()) return undefined;
    const values = node.type === 'map' ? this.keys(node, LinkKeys.shape) : undefined;
    const endpoint = this.text('endpoint', values?.get('endpoint'));
    const id = this.text('stash_id', values?.get('stash_id'));
    if (isAddress(endpoint) && id) return { endpoint, id };
    if (!values || endpoint || id)
      this.error(node, 'A link needs "endpoint", which starts with https://, and "stash_id".');
    return undefined;
  }

  private error(node: YamlNode, message: string): void {
    this.remarks.push({ severity: 'error', offset: node.start, message });
  }

  private warn(node: YamlNode, message: string): void {
    this.remarks.push({ severity: 'warning', offset: node.start, message });
  }
}
