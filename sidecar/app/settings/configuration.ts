import { dataFolderOf } from '../../config/settings.ts';
import {
  dotted,
  leafPaths,
  valueAt,
  withValue,
  type Path,
  type Values,
} from '../../config/values.ts';
import type { Changer, SettingsAccess, SettingsView } from '../../config/view.ts';
import { isRecord } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import { checked, displacedBy, merged, settingsOf, type Layer } from './layers.ts';
import { settingsAfterRestoring } from './restoring.ts';
import { Settings, UNSAVED_KEYS } from './schema.ts';
import { checkDestinations, hide, reveal, secretsIn, withSecrets } from './secrets.ts';
import { fixedSettings, SETTINGS_SHAPE, shapeAt } from './shape.ts';

/**
 * Where the settings made in the UI are kept. Their secrets are kept apart, and never backed up.
 */
interface Saved {
  memory(scope: 'settings' | 'secrets'): {
    get(key: string): unknown;
    set(entries: Record<string, unknown>): void;
  };
  transaction(work: () => void): void;
}

const SAVED = 'saved';

/** The settings in force. The environment wins over the file, and the file over the UI. */
export class Configuration implements SettingsAccess<Settings> {
  /** Why the file as it is now is not in force, after a reload that was refused. */
  refusal: string | null = null;
  private cache?: { stamp: string; settings: Settings };

  constructor(
    private layers: readonly Layer[],
    private readonly store: Saved,
  ) {}

  /** Another process may have changed them since the last look. */
  get settings(): Settings {
    const stamp = JSON.stringify(this.stored());
    if (this.cache?.stamp !== stamp) this.cache = { stamp, settings: this.with(this.saved()) };
    return this.cache.settings;
  }

  reload(layers: readonly Layer[]): void {
    [this.layers, this.cache, this.refusal] = [layers, undefined, null];
  }

  view(): SettingsView {
    const { settings, refusal } = this;
    return {
      values: hide(settings).masked,
      secrets: secretsIn(settings).map(({ path }) => dotted(path)),
      locked: Object.fromEntries(this.locks('api').map(([path, reason]) => [dotted(path), reason])),
      schema: SETTINGS_SHAPE,
      refusal,
    };
  }

  describe(): { key: string; value: unknown; from: string }[] {
    const { settings } = this;
    const layers = [{ name: SAVED, values: this.saved() }, ...this.layers];
    const shown = withSecrets({ ...settings, data: dataFolderOf(settings) }, () => '(hidden)');
    return leafPaths(shown).map((path) => ({
      key: dotted(path),
      value: valueAt(shown, path),
      from: layers.findLast(({ values }) => valueAt(values, path) !== undefined)?.name ?? 'default',
    }));
  }

  /** A secret is kept if its mask comes back, or if it is outside a list and left blank. */
  change(changes: Values, changer: Changer = 'command'): void {
    this.store.transaction(() => {
      const { masked, secrets } = hide(this.afterChanging(changes, changer));
      this.store.memory('settings').set({ values: masked });
      this.store.memory('secrets').set({ settings: secrets });
    });
  }

  afterRestoring(restored: Values, changer: Changer): Values {
    const [present = {}, secrets = {}] = this.stored().map((each) => (isRecord(each) ? each : {}));
    return settingsAfterRestoring({ present, secrets, restored }, changer);
  }

  private afterChanging(changes: Values, changer: Changer): Values {
    const before = this.settings;
    const { masked, secrets } = hide(before);
    const isKept = (path: Path): boolean =>
      shapeAt(path, merged([{ values: before }, { values: changes }])).writeOnly === true &&
      ['', valueAt(masked, path)].includes(valueAt(changes, path));
    const wanted = leafPaths(changes)
      .filter(isKept)
      .reduce((rest, path) => withValue(rest, path, undefined), changes);
    const locks = this.locks(changer);
    for (const path of leafPaths(wanted)) {
      const [, reason] = locks.findLast(([locked]) => overlaps(locked, path)) ?? [];
      if (reason)
        throw new InputError(
          `\`${dotted(path)}\` cannot be changed here. ${reason}`,
          'locked-setting',
        );
    }
    const values = reveal(
      merged([{ values: this.saved() }, { values: wanted }]),
      secrets,
      ({ path }) => {
        throw new InputError(
          `\`${dotted(path)}\` has been changed meanwhile. Reload the page, or enter it again.`,
          'secret-needed',
        );
      },
    );
    const after = this.with(checked(values, dotted));
    if (changer === 'api') checkDestinations(before, after, wanted);
    return values;
  }

  private with(saved: Values): Settings {
    return settingsOf([{ name: SAVED, values: saved, where: dotted }, ...this.layers]);
  }

  private stored(): unknown[] {
    return [
      this.store.memory('settings').get('values'),
      this.store.memory('secrets').get('settings'),
    ];
  }

  private saved(): Values {
    const [values = {}, secrets] = this.stored().map((each) => (isRecord(each) ? each : {}));
    return this.withoutInvalid(reveal(values, secrets as Record<string, string>, () => undefined));
  }

  /**
   * Drops each saved value that is invalid together with the file's, so that Steward still starts.
   */
  private withoutInvalid(saved: Values): Values {
    const [issue] =
      Settings.safeParse(merged([{ values: saved }, ...this.layers])).error?.issues ?? [];
    if (!issue) return saved;
    let path = [
      ...issue.path,
      ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
    ] as Path;
    while (path.length > 0 && valueAt(saved, path) === undefined) path = path.slice(0, -1);
    return path.length > 0 ? this.withoutInvalid(withValue(saved, path, undefined)) : saved;
  }

  /**
   * The settings that cannot be changed, and why. If several reasons apply, the last one is shown.
   */
  private locks(changer: Changer): [Path, reason: string][] {
    const because = (reason: string, paths: Path[]): [Path, string][] =>
      paths.map((path) => [path, reason]);
    const fixed = fixedSettings().filter(({ shape }) => !shape.properties);
    const unsaved = fixed.filter(({ path }) => UNSAVED_KEYS.includes(String(path[0])));
    const fileOnly = fixedSettings().filter(
      ({ shape }) => changer === 'api' && shape['x-file-only'],
    );
    return [
      ...because(
        'It is set in the environment or steward.yml.',
        unsaved.map(({ path }) => path),
      ),
      ...because(
        'It gives access to more than the library, so it can only be set in steward.yml or with "steward config set".',
        fileOnly.map(({ path }) => path),
      ),
      ...this.layers
        .filter(({ name }) => name !== 'default')
        .flatMap(({ name, values }) =>
          because(`It is set by ${name}.`, [...leafPaths(values), ...displacedBy(values)]),
        ),
    ];
  }
}

/** Whether one lies within the other. */
const overlaps = (a: Path, b: Path): boolean =>
  a.slice(0, b.length).every((key, index) => key === b[index]);
