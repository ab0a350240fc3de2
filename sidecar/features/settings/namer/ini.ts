// INI files as Python reads them: a comment takes a whole line, so a value may hold # and ;.
import { InputError } from '../../../model/errors.ts';

export interface IniValue {
  text: string;
  line: number;
}

/** By key, in lower case. namer's keys are unique, so sections are passed over. */
export function readIni(text: string, fileName: string): Map<string, IniValue> {
  const values = new Map<string, IniValue>();
  let open: { value: IniValue; indent: number } | undefined;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const [written, indent, line] = [raw.trim(), raw.search(/\S/), index + 1];
    const fault = (what: string): InputError =>
      new InputError(`${fileName}, line ${String(line)}: ${what}`);
    if (!written || /^[#;]/.test(written)) continue;
    if (open && indent > open.indent) {
      open.value.text = `${open.value.text} ${written}`.trim();
      continue;
    }
    open = undefined;
    if (/^\[.+\]/.test(written)) continue;
    const [, name, value = ''] = /^(\w+)\s*[=:]\s*(.*)$/.exec(written) ?? [];
    if (!name) throw fault('expected "key = value". Is this namer.cfg?');
    const key = name.toLowerCase();
    const earlier = values.get(key);
    if (earlier) throw fault(`${key} is set on line ${String(earlier.line)} too. Keep one.`);
    // Python would keep quotes around a value, but nobody means them.
    open = { value: { text: value.replace(/^(["'])(.*)\1$/, '$2'), line }, indent };
    values.set(key, open.value);
  }
  return values;
}
