// Performers, studios, tags and groups, which go by their names.
import PQueue from 'p-queue';
import { isRemoteError } from '../lib/http/errors.ts';
import { uniqueBy } from '../model/collections.ts';
import { cleanText, foldText } from '../model/compare.ts';
import { InputError, NotFoundError } from '../model/errors.ts';
import type { Identified } from '../servers/stash/table.ts';
import type { Expiry } from './cache.ts';
import { CreatableCollection, type Context } from './collection.ts';
import { idOf, type Target } from './ids.ts';
import type { CreatableKind, Shape } from './kinds.ts';

interface Named extends Identified {
  name: string;
  disambiguation?: string | null;
  alias_list?: string[];
  /** A group's are one text, by which Stash cannot filter. */
  aliases?: string[] | string | null;
}

interface NamedShape extends Shape {
  entity: Named;
}

interface NameOptions {
  /** Creates the entity if there is none of that name. */
  create?: boolean;
  /** Tells performers of one name apart; `''` means the one who has none. */
  disambiguation?: string;
}

/** Stash's `EQUALS` ignores the case of ASCII letters alone, so any other letter becomes a wildcard. */
const patternOf = (name: string): string =>
  cleanText(name).replace(/(?!\p{ASCII})\p{Cased}/gu, '_');

const aliasesOf = ({ alias_list, aliases }: Named): string[] =>
  alias_list ?? (Array.isArray(aliases) ? aliases : []);

export class NamedCollection<S extends NamedShape> extends CreatableCollection<S> {
  protected readonly noun: string;
  readonly #expiry: Expiry;
  readonly #known = new Map<string, { id: string; askedAt: number }>();
  /** One at a time, or two calls for one new name would both create it. */
  readonly #creations = new PQueue({ concurrency: 1 });

  constructor(kind: CreatableKind<S['entity']>, context: Context) {
    super(kind, context);
    this.noun = kind.name;
    this.#expiry = context.expiry;
  }

  /** The id of the one with that name, or else that alias, in any letter case. It never guesses. */
  idOf(name: string, options: NameOptions & { create: true }): Promise<string>;
  idOf(name: string, options?: NameOptions): Promise<string | undefined>;
  async idOf(name: string, options: NameOptions = {}): Promise<string | undefined> {
    const { create, disambiguation } = options;
    if (typeof name !== 'string' || !name.trim()) throw new InputError('The name is empty.');
    if (!create) return this.#lookUp(name, disambiguation);
    return this.#creations.add(
      async () => (await this.#lookUp(name, disambiguation)) ?? this.#create(name, disambiguation),
    );
  }

  async #create(name: string, disambiguation?: string): Promise<string> {
    try {
      return (await this.create({ name: cleanText(name), disambiguation })).id;
    } catch (error) {
      // Another program may have been quicker.
      const id = isRemoteError(error, 'refused') && (await this.#lookUp(name, disambiguation));
      if (id) return id;
      throw error;
    }
  }

  async #lookUp(name: string, disambiguation?: string): Promise<string | undefined> {
    const key = JSON.stringify([foldText(name), disambiguation]);
    const known = this.#known.get(key);
    if (known && this.#expiry.isFresh(known.askedAt)) return known.id;

    const askedAt = this.#expiry.now();
    const [found, ...others] = await this.#matches(name, disambiguation);
    if (found && others.length > 0) {
      const each = [found, ...others].map(
        (one) => `${one.id} (${[one.name, one.disambiguation].filter(Boolean).join(', ')})`,
      );
      const message = `"${name}" fits more than one ${this.noun}: ${each.join(', ')}. Use the id of the one that you mean.`;
      throw new InputError(message, 'ambiguous-name');
    }
    if (found) this.#known.set(key, { id: found.id, askedAt });
    return found?.id;
  }

  /** `EQUALS` also takes `_` and `%` for wildcards, so what Stash finds is compared again. */
  async #matches(name: string, disambiguation?: string): Promise<Named[]> {
    const criterion = { value: patternOf(name), modifier: 'EQUALS' };
    const having = async (field: string, textsOf: (one: Named) => string[]): Promise<Named[]> =>
      (await this.find({ [field]: criterion }).all()).filter(
        (one) =>
          textsOf(one).some((text) => foldText(text) === foldText(name)) &&
          (disambiguation === undefined ||
            foldText(one.disambiguation ?? '') === foldText(disambiguation)),
      );
    const named = await having('name', (one) => [one.name]);
    return named.length > 0 || this.noun === 'group' ? named : having('aliases', aliasesOf);
  }
}

interface Family<Entity> {
  parentsOf: (entity: Entity) => Identified[];
  childrenOf: (entity: Entity) => Identified[];
}

/** Studios and tags. */
export class Hierarchy<S extends NamedShape> extends NamedCollection<S> {
  readonly #family: Family<S['entity']>;

  constructor(kind: CreatableKind<S['entity']>, context: Context, family: Family<S['entity']>) {
    super(kind, context);
    this.#family = family;
  }

  /** Its parents, theirs, and so on: the nearest first, and each once. */
  ancestors(target: Target): Promise<S['entity'][]> {
    return this.#walk(target, this.#family.parentsOf);
  }

  /** Its children, theirs, and so on: the nearest first, and each once. */
  descendants(target: Target): Promise<S['entity'][]> {
    return this.#walk(target, this.#family.childrenOf);
  }

  async #walk(target: Target, next: (entity: S['entity']) => Identified[]): Promise<S['entity'][]> {
    const start = await this.get(target);
    if (!start) throw new NotFoundError(`Stash has no ${this.noun} ${idOf(target)}.`);
    const seen = new Map([[start.id, start]]);
    for (let generation = [start]; generation.length > 0;) {
      const relatives = uniqueBy(generation.flatMap(next), idOf);
      generation = await this.getMany(relatives.filter(({ id }) => !seen.has(id)));
      for (const entity of generation) seen.set(entity.id, entity);
    }
    return [...seen.values()].slice(1);
  }
}
