import type { Settings } from '../../config/settings.ts';
import { sameEndpoint } from '../../model/compare.ts';
import { LINKS, type Field } from '../../model/fields.ts';
import { isRef } from '../../model/items.ts';
import type { Claim } from '../../model/statement.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Item, Kind, Ref } from '../../model/values.ts';
import { fitsAny } from '../../lib/text/wildcards.ts';
import type { Resolver } from '../library/resolver.ts';

type Choices = Pick<Settings, 'policies' | 'exclude' | 'sync'>;

/** The user's standing orders, which bind every source. */
export class MergePolicy {
  /** `endpoints` are in order of priority. */
  constructor(
    private readonly choices: Choices,
    private readonly endpoints: readonly { endpoint: string; sync: boolean }[],
  ) {}

  /** Differs whenever the same claims could give other proposals. */
  get fingerprint(): string {
    const { policies, exclude, sync } = this.choices;
    const endpoints = this.endpoints.map(({ endpoint, sync: isOn }) => [endpoint, isOn]);
    return JSON.stringify([policies, exclude, sync.pictures, endpoints]);
  }

  ignores(kind: Kind, field: Field): boolean {
    return this.choices.policies[kind]?.[field.name] === 'ignore';
  }

  appliesUnasked(kind: Kind, fieldName: string): boolean {
    return this.choices.policies[kind]?.[fieldName] === 'apply';
  }

  /** Whether a claim's word on a field counts. Its base is left as it is while it does not. */
  isFieldEnabled(claim: Claim, field: Field): boolean {
    if (field.name === 'name' && isPlaceholderId(claim.entityId)) return true;
    if (claim.stated[field.name] === undefined || this.ignores(claim.kind, field)) return false;
    if (claim.fate && claim.fate.type !== 'merged') return field === LINKS;
    return field.type !== 'picture' || this.takesPicturesFrom(claim.source);
  }

  takesPicturesFrom(source: string): boolean {
    return source !== 'upstream' || this.choices.sync.pictures;
  }

  /** With a resolver, also by what the library knows of the entity that the item means. */
  excludes(field: Field, item: Item | null, resolver?: Resolver): boolean {
    const { tags, genders } = this.choices.exclude;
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
    return source === 'upstream' && !this.endpoints[this.positionOf(origin.place)]?.sync;
  }

  /** Lower is stronger: the user's own files, then endpoints in their order, then the rest. */
  rankOf({ origin }: Claim): number {
    if (origin.type === 'mapping') return -1;
    const position = origin.type === 'link' ? this.positionOf(origin.place) : -1;
    return position >= 0 ? position : this.endpoints.length;
  }

  private positionOf(place: string): number {
    return this.endpoints.findIndex(({ endpoint }) => sameEndpoint(endpoint, place));
  }
}
