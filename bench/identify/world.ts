// A fictional catalogue: studios with look-alike names, busy calendars, and titles that recur.
import { addDays } from '../../sidecar/lib/text/dates.ts';

export class Random {
  constructor(private state: number) {}

  /** From 0 to 1. */
  next(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  int(from: number, to: number): number {
    return from + Math.floor(this.next() * (to - from + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  some<T>(items: readonly T[], count: number): T[] {
    const rest = [...items];
    return Array.from({ length: count }, () => rest.splice(this.int(0, rest.length - 1), 1)[0]);
  }

  hex(digits: number): string {
    return Array.from({ length: digits }, () => this.int(0, 15).toString(16)).join('');
  }

  /** Like a real one, it has half of its bits set. */
  phash(): string {
    return this.flip('0', 32);
  }

  flip(hash: string, bits: number): string {
    const places = this.some([...Array(64).keys()], bits);
    const flipped = places.reduce((all, bit) => all ^ (1n << BigInt(bit)), BigInt(`0x${hash}`));
    return flipped.toString(16).padStart(16, '0');
  }
}

export interface Studio {
  name: string;
  network?: string;
  alias?: string;
  /** Its codes start with this. */
  prefix?: string;
}

export interface Performer {
  name: string;
  alias?: string;
  gender: 'FEMALE' | 'MALE';
}

export interface Print {
  algorithm: 'OSHASH' | 'PHASH';
  hash: string;
  duration: number;
  submissions?: number;
  reports?: number;
}

export interface Scene {
  studio: Studio;
  title: string;
  date: string;
  cast: Performer[];
  code?: string;
  url: string;
  /** How long it really is, and what the endpoint says. */
  length: number;
  listedLength?: number;
  prints: Print[];
}

export const NETWORKS = ['Beacon Network', 'Tidewater Media'];

export const STUDIOS: Studio[] = [
  { name: 'Lantern Films', network: NETWORKS[0], prefix: 'LNF' },
  { name: 'Lantern Works', network: NETWORKS[0] },
  { name: 'Red Kite Pictures', network: NETWORKS[0], alias: 'Milvus Films' },
  { name: 'Harbour & Hill', network: NETWORKS[1], prefix: 'HAH' },
  { name: 'Saltmarsh', network: NETWORKS[1], alias: 'Salt Flats TV' },
  { name: "Juniper's Attic", network: NETWORKS[1] },
  { name: 'Studio 21' },
  { name: 'Café Lumière', prefix: 'CLU' },
  { name: 'The Paper Moon Company', alias: 'Paper Moon' },
  { name: 'Northlight Documentary Unit' },
  { name: 'Foxglove', prefix: 'FXG' },
  { name: 'Foxglove Classics' },
];

const words = (text: string): string[] => text.split(' ');
const WOMEN = words('Mira Ivy Zoë Noor Elin Anaïs Wren Sana Lucía Thea Marit Rose June Anne-Marie');
const MEN = words('Tom Arlo Jonas Rémy Idris Kenji Søren Milo');
const SURNAMES = words("Vale Rowe Lindqvist O'Dell Marsh Okafor Núñez Reed McKay Winter Sato Bell");
const MOODS = words(
  'Quiet Golden Early Last Hidden Northern Southern Little Endless Silver Winter Summer Distant Borrowed Painted Sleepy Crooked Bright Wild Second',
);
const THINGS = words(
  'Harbour Orchard Lighthouse Meadow Ferry Market Garden Workshop Bridge Festival Kitchen Valley Library Island Station Regatta Bakery Glacier Canal Café Château Piñata',
);
const DOINGS = words('Walk Morning Picnic Lesson Journey Story Visit Rehearsal Holiday Letters');

export class World {
  /** What the endpoint lists. */
  readonly scenes: Scene[] = [];
  readonly performers: Performer[];
  private made = 0;

  constructor(readonly random: Random) {
    const names = [...WOMEN, ...MEN].flatMap((first) => SURNAMES.map((last) => `${first} ${last}`));
    this.performers = random.some(names, 90).map((name, index) => ({
      name,
      gender: MEN.includes(name.split(' ')[0]) ? 'MALE' : 'FEMALE',
      alias: index % 6 === 0 ? `${name.split(' ')[0]} ${random.pick(THINGS)}son` : undefined,
    }));
  }

  /** A scene that the endpoint does not list. */
  invent(given: Partial<Scene> = {}): Scene {
    const { random } = this;
    const studio = given.studio ?? random.pick(STUDIOS);
    const cast = given.cast ?? random.some(this.performers, random.pick([1, 1, 2, 2, 2, 3]));
    const length = given.length ?? random.int(480, 3000) + random.int(0, 99) / 100;
    this.made += 1;
    return {
      studio,
      cast,
      length,
      title: this.title(cast),
      date: addDays('2021-01-01', random.int(0, 1000)),
      code: studio.prefix && `${studio.prefix}-${100 + this.made}`,
      url: `https://example.com/watch/${random.hex(8)}`,
      listedLength: this.asListed(length),
      prints: [],
      ...given,
    };
  }

  list(given: Partial<Scene> = {}): Scene {
    const scene = this.invent(given);
    this.scenes.push(scene);
    return scene;
  }

  private asListed(length: number): number | undefined {
    const roll = this.random.next();
    if (roll < 0.08) return undefined;
    if (roll < 0.2) return Math.max(60, Math.round(length / 60) * 60);
    return Math.round(length) + (roll < 0.25 ? this.random.int(-40, 40) : this.random.int(-2, 2));
  }

  private title(cast: Performer[]): string {
    const { random } = this;
    const [mood, thing, doing] = [MOODS, THINGS, DOINGS].map((list) => random.pick(list));
    return random.pick([
      `${mood} ${thing}`,
      `${mood} ${thing} ${doing}`,
      `${thing} ${doing}`,
      `A ${doing} at the ${mood} ${thing}`,
      `The ${thing} & the ${random.pick(THINGS)}`,
      `${cast[0].name.split(' ')[0]}'s ${mood} ${doing}`,
      `${mood} ${thing}: A ${doing}!`,
      `${mood} ${thing}, ${random.pick(['Part', 'Pt.'])} ${random.int(1, 4)}`,
      `${thing} Diaries Episode ${random.int(1, 30)}`,
      `${random.int(2, 99)} Days of ${mood} ${doing}`,
    ]);
  }
}
