import { z } from 'zod';
import type { Values } from './values.ts';

/** The settings as a browser may see them. */
export const SettingsView = z.object({
  values: z
    .record(z.string(), z.unknown())
    .describe(
      'As `schema` describes them. A secret reads as a mask, which keeps it when it is sent back',
    ),
  secrets: z.array(z.string()).describe('The dotted keys of the secrets that are set'),
  locked: z.record(z.string(), z.string()).describe('By dotted key: why it cannot be changed here'),
  schema: z.record(z.string(), z.unknown()).describe('JSON Schema; secrets are `writeOnly`'),
  refusal: z.string().nullable().describe('Why the last reload of the file was refused'),
});
export type SettingsView = z.infer<typeof SettingsView>;

/**
 * Who changes a setting. A browser may change less than a command, whose user has the disk anyway.
 */
export type Changer = 'api' | 'command';

/** The settings in force, as features may read and change them. */
export interface SettingsAccess<Settings> {
  readonly settings: Settings;
  view(): SettingsView;
  /** Each setting in force and where it comes from, with secrets hidden. */
  describe(): { key: string; value: unknown; from: string }[];
  change(changes: Values, changer?: Changer): void;
  /** The saved settings that a restore of these ends with. */
  afterRestoring(restored: Values, changer: Changer): Values;
}
