// js-yaml's parser events as a tree that keeps each node's position in the text.
import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';

interface Positioned {
  /** An offset in the text. A value that was left out has the offset of its key. */
  start: number;
  /** Written once, under an anchor, and used in other places too. */
  shared?: boolean;
}

export interface YamlScalar extends Positioned {
  type: 'scalar';
  value: string | null;
  /** Past the closing quote, if there is one. Equals `start` for a value that was left out. */
  end: number;
  style: 'plain' | 'single' | 'double' | 'block';
}

export interface YamlList extends Positioned {
  type: 'list';
  items: YamlNode[];
  flow: boolean;
}

export interface YamlPair {
  name: string;
  key: YamlScalar;
  value: YamlNode;
  /** Brought in by `<<`. */
  merged?: boolean;
}

export interface YamlMap extends Positioned {
  type: 'map';
  pairs: YamlPair[];
  flow: boolean;
  /** Other maps take keys from it, through `<<`. */
  inherited?: boolean;
}

export type YamlNode = YamlScalar | YamlList | YamlMap;

/** Throws an error about an offset in the text, and finds an offset's line. */
export interface Faults {
  fail(offset: number, cause: string): never;
  lineAt(offset: number): number;
}

/** How large a node would be with every alias expanded. */
interface Size {
  values: number;
  characters: number;
}

const NOWHERE = -1;
const NULL = /^(~|null|Null|NULL|)$/;
const QUOTE_IT = 'If it is meant as text, put the value in quotes.';

const STYLES = {
  [SCALAR_STYLE.PLAIN]: 'plain',
  [SCALAR_STYLE.SINGLE_QUOTED]: 'single',
  [SCALAR_STYLE.DOUBLE_QUOTED]: 'double',
  [SCALAR_STYLE.LITERAL_BLOCK]: 'block',
  [SCALAR_STYLE.FOLDED_BLOCK]: 'block',
} as const;

export class TreeBuilder {
  private readonly anchors = new Map<string, Size & { node: YamlNode }>();
  private readonly size: Size = { values: 0, characters: 0 };
  private next = 0;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly events: readonly Event[],
    private readonly limits: Size,
    private readonly faults: Faults,
  ) {}

  /** The content of each document that has any. */
  documents(): YamlNode[] {
    const roots: YamlNode[] = [];
    while (this.events[this.next++]?.type === EVENT_ID.DOCUMENT) roots.push(...this.children());
    return roots.filter((root) => root.type !== 'scalar' || root.value !== null);
  }

  private children(): YamlNode[] {
    const nodes: YamlNode[] = [];
    for (;;) {
      const event = this.events[this.next++];
      if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return nodes;
      nodes.push(event.type === EVENT_ID.ALIAS ? this.alias(event) : this.node(event));
    }
  }

  private node(event: ScalarEvent | SequenceEvent | MappingEvent): YamlNode {
    const { values, characters } = this.size;
    const tag = this.text.slice(event.tagStart, event.tagEnd);
    if (tag && !tag.startsWith('!!'))
      this.faults.fail(event.tagStart, `YAML reads "${tag}" as a type. ${QUOTE_IT}`);

    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event, tag) : this.collection(event);
    this.grow(1, node.type === 'scalar' ? node.end - node.start : 0);
    if (event.anchorStart !== NOWHERE) {
      this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), {
        node,
        values: this.size.values - values,
        characters: this.size.characters - characters,
      });
    }
    return node;
  }

  private scalar(event: ScalarEvent, tag: string): YamlScalar {
    const style = STYLES[event.style];
    const text = getScalarValue(this.text, event);
    const value = style === 'plain' && tag !== '!!str' && NULL.test(text) ? null : text;
    if (event.valueStart === NOWHERE)
      return { type: 'scalar', value, style, start: this.offset, end: this.offset };
    const quote = style === 'single' || style === 'double' ? 1 : 0;
    this.offset = event.valueStart - quote;
    return { type: 'scalar', value, style, start: this.offset, end: event.valueEnd + quote };
  }

  private collection({ type, start, style }: SequenceEvent | MappingEvent): YamlList | YamlMap {
    this.offset = start;
    const flow = style === COLLECTION_STYLE.FLOW;
    const nodes = this.children();
    return type === EVENT_ID.SEQUENCE
      ? { type: 'list', start, flow, items: nodes }
      : { type: 'map', start, flow, pairs: this.pairs(nodes) };
  }

  private pairs(nodes: readonly YamlNode[]): YamlPair[] {
    const pairs = new Map<string, YamlPair>();
    const merged: YamlPair[] = [];
    for (let index = 0; index < nodes.length; index += 2) {
      const [key, value] = [nodes[index], nodes[index + 1]] as [YamlNode, YamlNode];
      if (key.type !== 'scalar')
        this.faults.fail(key.start, 'a key that starts with [ or { must be put in quotes.');
      const name = key.value ?? this.text.slice(key.start, key.end);
      if (name === '<<' && key.style === 'plain') {
        merged.push(...this.mergedPairs(key, value));
        continue;
      }
      const first = pairs.get(name);
      if (first) {
        const line = String(this.faults.lineAt(first.key.start));
        this.faults.fail(key.start, `"${name}" is repeated from line ${line}. Keep one of them.`);
      }
      pairs.set(name, { name, key, value });
    }
    for (const pair of merged)
      if (!pairs.has(pair.name)) pairs.set(pair.name, { ...pair, merged: true });
    return [...pairs.values()];
  }

  private mergedPairs(key: YamlScalar, value: YamlNode): YamlPair[] {
    return (value.type === 'list' ? value.items : [value]).flatMap((source) => {
      if (source.type !== 'map')
        this.faults.fail(key.start, '"<<" takes an alias of a group of keys, such as *defaults.');
      source.inherited = true;
      return source.pairs;
    });
  }

  private alias({ anchorStart, anchorEnd }: AliasEvent): YamlNode {
    this.offset = anchorStart;
    const name = this.text.slice(anchorStart, anchorEnd);
    // An anchor is known only once its node has ended, so no node can contain itself.
    const anchor = this.anchors.get(name);
    if (!anchor)
      this.faults.fail(anchorStart, `no &${name} is complete before *${name}. ${QUOTE_IT}`);
    this.grow(anchor.values, anchor.characters);
    anchor.node.shared = true;
    return anchor.node;
  }

  private grow(values: number, characters: number): void {
    this.size.values += values;
    this.size.characters += characters;
    for (const measure of ['values', 'characters'] as const) {
      if (this.size[measure] <= this.limits[measure]) continue;
      const limit = `${this.limits[measure].toLocaleString('en')} ${measure}`;
      const cause = `with its aliases written out, the file has over ${limit}. Split it up.`;
      this.faults.fail(this.offset, cause);
    }
  }
}
