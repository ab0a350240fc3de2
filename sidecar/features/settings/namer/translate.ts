// Translates namer's settings into Steward's.
import { dirname } from 'node:path';
import { readSettingsFile } from '../../../config/inputs.ts';
import type { CoreSettings } from '../../../config/settings.ts';
import { withValue } from '../../../config/values.ts';
import type { SettingsAccess } from '../../../config/view.ts';
import { nearest } from '../../../lib/text/similarity.ts';
import { sameEndpoint } from '../../../model/compare.ts';
import { InputError } from '../../../model/errors.ts';
import { readIni, type IniValue } from './ini.ts';
import { ADVICE, EQUIVALENTS } from './keys.ts';

export interface Translation {
  imported: { key: string; setting: string; value: unknown }[];
  /** Steward has such a setting, but cannot take this value. */
  refused: { key: string; line?: number; reason: string }[];
  withoutEquivalent: { key: string; advice: string }[];
  warning?: string;
}

const THE_PORN_DB = { name: 'ThePornDB', endpoint: 'https://theporndb.net/graphql' };
const TOKEN = 'porndb_token';
const KNOWN = [TOKEN, 'update_permissions_ownership', ...Object.keys(EQUIVALENTS)];

/** Imports each setting separately, so that a refused one does not stop the others. */
export function importNamer(
  file: string,
  configuration: SettingsAccess<CoreSettings>,
): Translation {
  const { text, warning } = readSettingsFile(file, 'Cannot read');
  const stated = readIni(text, file);
  if (!KNOWN.some((key) => stated.has(key)))
    throw new InputError(`${file} has none of namer's settings. Is this namer.cfg?`);

  const result: Translation = {
    imported: [],
    refused: [],
    withoutEquivalent: leftOut(stated),
    warning,
  };
  const importSetting = (
    key: string,
    setting: string,
    read: () => unknown,
    shown?: unknown,
  ): void => {
    try {
      const value = read();
      configuration.change(withValue({}, setting.split('.'), value));
      result.imported.push({ key, setting, value: shown ?? value });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      result.refused.push({ key, line: stated.get(key)?.line, reason: error.message });
    }
  };

  const token = stated.get(TOKEN)?.text;
  // namer's sample file has a row of stars there.
  if (token && !/^\*+$/.test(token)) {
    const shown = [{ ...THE_PORN_DB, api_key: '(hidden)' }];
    importSetting(TOKEN, 'endpoints', () => endpointsWith(configuration, token), shown);
  }
  for (const [key, { setting, read, fallback, gate = '' }] of Object.entries(EQUIVALENTS)) {
    const written = stated.get(key)?.text ?? fallback;
    if (written && stated.get(gate)?.text.toLowerCase() !== 'false')
      importSetting(key, setting, () => read(written, dirname(file)));
  }
  return result;
}

function endpointsWith(
  { settings: { endpoints } }: SettingsAccess<CoreSettings>,
  api_key: string,
): unknown[] {
  const at = endpoints.findIndex(({ endpoint }) => sameEndpoint(endpoint, THE_PORN_DB.endpoint));
  return at < 0
    ? [...endpoints, { ...THE_PORN_DB, api_key }]
    : endpoints.map((each, index) => (index === at ? { ...each, api_key } : each));
}

function leftOut(stated: Map<string, IniValue>): Translation['withoutEquivalent'] {
  return [...stated]
    .filter(([key, { text }]) => text && !KNOWN.includes(key))
    .map(([key]) => {
      const [, advice] = ADVICE.find(([keys]) => keys.test(key)) ?? [];
      const meant = nearest(key, KNOWN);
      return {
        key,
        advice: advice ?? (meant ? `Did you mean ${meant}?` : 'Steward has nothing like it.'),
      };
    });
}
