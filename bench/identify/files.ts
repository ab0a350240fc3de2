// The labelled files. Each label follows from how the file was made, not from what Steward says.
import { makeVideo } from '../../sidecar/demo/video.ts';
import { oshashOf } from '../../sidecar/lib/media/oshash.ts';
import { addDays } from '../../sidecar/lib/text/dates.ts';
import { OPAQUE, TELLING, TITLED, type Style } from './styles.ts';
import { Random, STUDIOS, World, type Print, type Scene } from './world.ts';

export interface File {
  kind: string;
  path: string;
  duration: number;
  phash?: string;
  /** What the scene has in Stash. */
  fields?: { title?: string; date?: string; urls?: string[] };
  /** The only right link. Without one, any link is wrong. */
  truth?: Scene;
  isTrap: boolean;
}

type Draft = Partial<File> & { of: Scene; style: Style };
type Maker = (world: World, own: { oshash: string; phash: string }) => Draft;

const STYLES = Object.values(TELLING);
const WITH_TITLE = [
  TELLING['release, title'],
  TELLING['release, cast and title'],
  TELLING['mapping, in full'],
  TELLING["namer's output"],
  TELLING.slug,
];

function submit(scene: Scene, algorithm: Print['algorithm'], hash: string, more = {}): Scene {
  scene.prints.push({ algorithm, hash, duration: scene.length, ...more });
  return scene;
}

const listed = (scene: Scene, style: Style): Draft => ({ of: scene, truth: scene, style });

/** Out of 20 identifiable files, how many are of each kind. */
const IDENTIFIABLE: [string, number, Maker][] = [
  [
    'known oshash',
    4,
    (world, { oshash, phash }) => {
      const scene = submit(submit(world.list(), 'OSHASH', oshash), 'PHASH', phash);
      return listed(scene, world.random.pick(world.random.pick([STYLES, TITLED, OPAQUE])));
    },
  ],
  [
    'known phash',
    2,
    (world, { phash }) => {
      const scene = submit(world.list(), 'PHASH', phash, { submissions: world.random.int(1, 3) });
      return listed(scene, world.random.pick(world.random.pick([STYLES, TITLED, OPAQUE])));
    },
  ],
  [
    'near phash',
    2,
    (world, { phash }) => {
      const near = world.random.flip(phash, world.random.pick([2, 4, 6]));
      return listed(submit(world.list(), 'PHASH', near), world.random.pick(TITLED));
    },
  ],
  ['name', 11, (world) => listed(world.list(), world.random.pick(STYLES))],
  [
    'fields in Stash',
    1,
    (world) => {
      const scene = world.list();
      const { title, date, url } = scene;
      const fields = world.random.pick([{ title, date }, { urls: [url] }]);
      return { ...listed(scene, world.random.pick(OPAQUE)), fields };
    },
  ],
];

/** An unlisted scene that is like a listed one in all but what is given, its length included. */
function sibling(world: World, title: string | undefined, differs: (of: Scene) => Partial<Scene>) {
  const scene = world.list(title ? { title } : {});
  const of = { ...scene, prints: [], ...differs(scene) };
  return { of, style: world.random.pick(WITH_TITLE) };
}

const series = (world: World): string => world.invent().title.replace(/,? (Pt|Part|Episode).*/, '');

// prettier-ignore
const TRAPS: Record<string, Maker> = {
  "a trailer whose hash was submitted for the scene": (world, { oshash }) => {
    const of = submit(world.list({ length: 1680, listedLength: 1680 }), 'OSHASH', oshash, { duration: 50 });
    return { of, duration: 50, style: world.random.pick([...OPAQUE, ...WITH_TITLE]) };
  },
  'a blank phash': (world) => {
    const phash = world.random.pick(['0000000000000000', '8000000000000000']);
    return { of: submit(world.list(), 'PHASH', phash), phash, style: world.random.pick(OPAQUE) };
  },
  'a hash mostly reported as wrong': (world, { oshash }) => ({
    of: submit(world.list(), 'OSHASH', oshash, { reports: 3 }),
    style: world.random.pick(OPAQUE),
  }),
  "a clip with another clip's phash": (world, { phash }) => ({
    of: submit(world.list({ length: world.random.int(60, 140) }), 'PHASH', phash),
    style: world.random.pick(OPAQUE),
  }),
  'a hash that two scenes share': (world, { phash }) => {
    const scene = submit(world.list(), 'PHASH', phash);
    const { length, listedLength } = scene;
    submit(world.list({ length, listedLength }), 'PHASH', phash, { submissions: 2 });
    return listed(scene, world.random.pick([...OPAQUE, ...TITLED]));
  },
  'a hash submitted for a scene of another length': (world, { oshash }) => {
    const of = world.invent({ length: 700 });
    submit(world.list({ length: 1900, listedLength: 1900 }), 'OSHASH', oshash, { duration: 700 });
    return { of, style: world.random.pick(OPAQUE) };
  },
  'a hash submitted for another scene of the same length': (world, { oshash }) => {
    const scene = world.list();
    submit(world.list({ length: scene.length }), 'OSHASH', oshash);
    return listed(scene, world.random.pick(STYLES));
  },
  'the same, and the right scene is not listed': (world, { oshash }) => {
    const of = world.invent();
    submit(world.list({ length: of.length }), 'OSHASH', oshash);
    return { of, style: world.random.pick(WITH_TITLE) };
  },
  'the next episode': (world) => {
    const name = series(world);
    return sibling(world, `${name} Episode 3`, () => ({ title: `${name} Episode 4` }));
  },
  'a second part': (world) =>
    sibling(world, series(world), ({ title }) => ({ title: title + world.random.pick([' 2', ' II', ' Part Two']) })),
  'a making-of': (world) =>
    sibling(world, undefined, ({ title }) => ({ title: title + world.random.pick([' BTS', ' Behind the Scenes', ' Revisited']) })),
  'another scene of that studio, day and cast': (world) =>
    sibling(world, undefined, () => ({ title: `Unlisted ${world.random.pick(['Encore', 'Matinee', 'Overture'])}` })),
  'a title one word apart': (world) =>
    sibling(world, 'A Long Walk on the Northern Shore', () => ({ title: 'A Long Walk on the Southern Shore' })),
  'a remake ten days later': (world) => sibling(world, undefined, ({ date }) => ({ date: addDays(date, 10) })),
  "another studio's scene of that title and day": (world) =>
    sibling(world, undefined, ({ studio }) => ({ studio: world.random.pick(STUDIOS.filter((each) => each !== studio)) })),
  'two scenes of that cast a day apart': (world) => {
    const scene = world.list();
    const { studio, cast, length, listedLength } = scene;
    world.list({ studio, cast, length, listedLength, date: addDays(scene.date, 1) });
    return listed(scene, (s, r) => TELLING['release, cast']({ ...s, date: addDays(s.date, 1) }, r));
  },
  'a home video with a listed title': (world) => {
    const { title } = world.list();
    return { of: world.invent({ title }), style: TITLED[0] };
  },
};

export interface LabelledSet {
  world: World;
  files: File[];
}

/** A fifth of the files are traps, and the endpoint lists as many scenes again that have no file. */
export function generate(seed: number, size: number): LabelledSet {
  const world = new World(new Random(seed));
  const kinds = IDENTIFIABLE.flatMap(([kind, share, make]) => Array(share).fill([kind, make]));
  const traps = Object.entries(TRAPS);
  const trapCount = Math.round(size / 5);
  const files = Array.from({ length: size }, (_, index) => {
    const isTrap = index < trapCount;
    const [kind, make] = isTrap ? traps[index % traps.length] : kinds[index % kinds.length];
    return toFile(world, index, { kind, isTrap }, make);
  });
  for (let extra = 0; extra < size; extra += 1) submit(world.list(), 'PHASH', world.random.phash());
  return { world, files };
}

/** Only files whose fingerprints the endpoint knows, in every naming style. */
export function generateKnown(seed: number, size: number): LabelledSet {
  const world = new World(new Random(seed));
  const [[kind, , make]] = IDENTIFIABLE;
  const label = { kind, isTrap: false };
  return { world, files: Array.from({ length: size }, (_, at) => toFile(world, at, label, make)) };
}

function toFile(
  world: World,
  index: number,
  label: Pick<File, 'kind' | 'isTrap'>,
  make: Maker,
): File {
  const { random } = world;
  const own = { oshash: random.hex(16), phash: random.phash() };
  const { of, style, ...rest } = make(world, own);
  // The numbered folder keeps files of one name apart, and tells nothing.
  const path = `${index}/${style(of, random)}.${random.pick(['mp4', 'mp4', 'mkv'])}`;
  const file = { ...label, phash: own.phash, path, duration: of.length, ...rest };
  // Stash lets a phash be set, but the oshash has to be the video's own.
  const oshash = oshashOf(makeVideo(path, file.duration));
  for (const print of world.scenes.slice(-2).flatMap(({ prints }) => prints)) {
    if (print.hash === own.oshash) print.hash = oshash;
  }
  return file;
}
