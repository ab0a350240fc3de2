import type { CoreSettings } from '../../config/settings.ts';
import { fitsAny } from '../../lib/text/wildcards.ts';
import { sameEndpoint } from '../../model/compare.ts';
import { LINKS, type Field } from '../../model/fields.ts';
import { isRef } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import { isUsersOwnFile, type Claim } from '../../model/statement.ts';
import type { Item, Kind, Ref } from '../../model/values.ts';
import type { Resolver } from '../library/resolver.ts';

/** How a source differs from the others, as far as merging is concerned. */
export interface SourceTraits<Settings = CoreSettings> {
  /** The `source` of its proposals. It is stored, so it never changes. */
  name: string;
  /** Without this, its pictures are always proposed. */
  proposesPictures?(settings: Settings): boolean;
  /** It proposes nothing from an endpoint whose `sync` is switched off. */
  needsEndpointSync?: true;
  /** It proposes entities that do not exist yet, under placeholder ids. */
  proposesNewEntities?: true;
}

/** The settings that decide what any source may propose. */
export class MergePolicy {
  /** `endpoints` are in order of priority. */
  constructor(
    private readonly settings: CoreSettings,
    private readonly endpoints: readonly { endpoint: string; sync: boolean }[],
    readonly sources: readonly SourceTraits[],
  ) {}

  /** Differs whenever the same claims could give other proposals. */
  get fingerprint(): string {
    const { policies, exclude } = this.settings;
    const endpoints = this.endpoints.map(({ endpoint, sync: isOn }) => [endpoint, isOn]);
    const pictures = this.sources.flatMap((each) => each.proposesPictures?.(this.settings) ?? []);
    return JSON.stringify([policies, exclude, ...pictures, endpoints]);
  }

  ignores(kind: Kind, field: Field): boolean {
    return this.settings.policies[kind]?.[field.name] === 'ignore';
  }

  appliesUnasked(kind: Kind, fieldName: string): boolean {
    return this.settings.policies[kind]?.[fieldName] === 'apply';
  }

  /**
   * Whether a claim may propose changes to this field. While it may not, its base stays as it is.
   */
  isFieldEnabled(claim: Claim, field: Field): boolean {
    if (field.name === 'name' && isPlaceholderId(claim.entityId)) return true;
    if (claim.stated[field.name] === undefined || this.ignores(claim.kind, field)) return false;
    if (claim.fate && claim.fate.type !== 'merged') return field === LINKS;
    return field.type !== 'picture' || this.takesPicturesFrom(claim.source);
  }

  takesPicturesFrom(source: string): boolean {
    return this.traitsOf(source)?.proposesPictures?.(this.settings) ?? true;
  }

  /**
   * Whether the settings exclude this item. With a resolver, the entity's aliases and gender count
   * too.
   */
  excludes(field: Field, item: Item | null, resolver?: Resolver): boolean {
    const { tags, genders } = this.settings.exclude;
    const isPossible =
      field.to === 'tag' ? tags.length > 0 : field.to === 'performer' && genders.length > 0;
    if (!isPossible || !isRef(item)) return false;
    const fits = ({ name, gender }: Ref): boolean =>
      field.to === 'tag' ? fitsAny(tags, name) : genders.some((each) => each === gender);
    // Where one of several may be meant and only some are excluded, a person chooses.
    const meanings = resolver?.meaningsOf(field, item) ?? [];
    return fits(item) || (meanings.length > 0 && meanings.every((names) => names.some(fits)));
  }

  isSwitchedOff({ source, origin }: Claim): boolean {
    return (
      this.traitsOf(source)?.needsEndpointSync === true &&
      !this.endpoints[this.positionOf(origin.place)]?.sync
    );
  }

  /**
   * A lower number is a higher priority: the user's own files, the Stash-Boxes in order, then the
   * rest.
   */
  rankOf({ origin }: Claim): number {
    if (isUsersOwnFile(origin)) return -1;
    const position = origin.type === 'link' ? this.positionOf(origin.place) : -1;
    return position >= 0 ? position : this.endpoints.length;
  }

  private traitsOf(source: string): SourceTraits | undefined {
    return this.sources.find(({ name }) => name === source);
  }

  private positionOf(place: string): number {
    return this.endpoints.findIndex(({ endpoint }) => sameEndpoint(endpoint, place));
  }
}
