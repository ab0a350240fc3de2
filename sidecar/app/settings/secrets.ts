// Replaces the secrets in settings with masks, and the masks with the secrets again.
import { createHash } from 'node:crypto';
import { isMask, maskOf } from '../../config/mask.ts';
import { dotted, valueAt, withValue, type Values } from '../../config/values.ts';
import { InputError } from '../../model/errors.ts';
import { asShape, settingsIn, variantsOf, type Setting, type Shape } from './shape.ts';

type Secret = Setting & { value: string };

/** Those that are set. */
export const secretsIn = (values: Values): Secret[] =>
  settingsIn(values).filter(
    (setting): setting is Secret =>
      setting.shape.writeOnly === true && typeof setting.value === 'string' && setting.value !== '',
  );

export const withSecrets = (
  values: Values,
  replace: (secret: Secret) => string | undefined,
): Values =>
  secretsIn(values).reduceRight(
    (all, secret) => withValue(all, secret.path, replace(secret)),
    values,
  );

/**
 * The values with masks for their secrets, and the secret of each mask. A mask is made from a
 * secret's place and neighbours. So it tells nothing of the secret, and fits no other item.
 */
export function hide(values: Values): { masked: Values; secrets: Record<string, string> } {
  const blanked = withSecrets(values, () => '');
  const secrets: Record<string, string> = {};
  const masked = withSecrets(values, ({ path, value }) => {
    const place = JSON.stringify([path, valueAt(blanked, path.slice(0, -1))]);
    const mask = maskOf(createHash('sha256').update(place).digest('hex').slice(0, 12));
    secrets[mask] = value;
    return mask;
  });
  return { masked, secrets };
}

/** A mask that `secrets` does not have reads as what `otherwise` gives. */
export const reveal = (
  values: Values,
  secrets: Partial<Record<string, string>>,
  otherwise: (secret: Secret) => undefined,
): Values =>
  withSecrets(values, (secret) =>
    isMask(secret.value) ? (secrets[secret.value] ?? otherwise(secret)) : secret.value,
  );

/**
 * Refuses a change that would send a stored secret to another server. Otherwise someone who cannot
 * read a secret could have it sent to them.
 */
export function checkDestinations(before: Values, after: Values, changes: Values): void {
  const known = new Set(secretsIn(before).map(withDestination));
  const typedIn = new Set(secretsIn(changes).map(({ value }) => value));
  const redirected = secretsIn(after).find(
    (secret) => !typedIn.has(secret.value) && !known.has(withDestination(secret)),
  );
  if (!redirected) return;
  throw new InputError(
    `\`${dotted(redirected.path)}\` would be sent to another address. Enter it again, or change the address in steward.yml or with "steward config set".`,
    'secret-needed',
  );
}

function withDestination({ path, value, parent }: Secret): string {
  // A secret may be one of a map of secrets, such as a request's headers.
  const holder = parent?.shape.writeOnly ? parent.parent : parent;
  const destination = Object.entries(holder?.shape.properties ?? {})
    .filter(([, child]) => isDestination(asShape(child)))
    .map(([key]) => valueAt(holder?.value, [key]));
  return JSON.stringify([path[0], path.at(-1), value, destination]);
}

/** A constant counts too: it selects the member of a union, and so the service. */
const isDestination = (shape: Shape): boolean =>
  'x-destination' in shape ||
  'const' in shape ||
  [shape, ...variantsOf(shape)].some(({ format }) => format === 'uri');
