import type { Colors } from 'picocolors/types.js';
import { oneLine } from '../../core/commands/differences.ts';
import { plural } from '../../model/collections.ts';
import { candidatesInWords } from '../../shared/matching/output.ts';
import type { CandidateView } from '../../shared/matching/views.ts';
import type * as views from './views.ts';

/** Identification in words, for people. */
export class IdentifyView {
  constructor(private readonly colors: Colors) {}

  scenes(scenes: views.SceneView[]): string {
    const { bold, dim } = this.colors;
    const blocks = scenes.map(({ id, name, file, status, reason, candidates }) =>
      [
        `${bold(oneLine(file?.path ?? name))} ${dim(`scene ${id} · ${status}`)}`,
        `  ${oneLine(reason)}`,
        this.candidates(candidates),
      ]
        .join('\n')
        .trimEnd(),
    );
    return blocks.join('\n\n') || 'No scene waits, and none is unmatched.';
  }

  candidates(candidates: CandidateView[]): string {
    return candidatesInWords(this.colors, candidates);
  }

  test({ reading, verdict, reason, candidates }: views.NameTest): string {
    const { studio, dates = [], code, text } = reading ?? {};
    const parts = Object.entries({ studio, date: dates.join(' or '), code, words: text });
    return [
      reading
        ? `Read from ${reading.from}, as ${oneLine(reading.form)}`
        : 'The name has nothing to search for.',
      ...parts.flatMap(([label, value]) => (value ? `  ${label}: ${oneLine(value)}` : [])),
      `${this.colors.bold(verdict)}: ${oneLine(reason)}`,
      this.candidates(candidates),
    ]
      .join('\n')
      .trimEnd();
  }

  unsent({ allowed, warning, items }: views.UnsentFingerprints): string {
    if (items.length === 0) return 'There is nothing to send. Only matches that you picked count.';
    const lines = items.map(({ name, place, fingerprints }) =>
      oneLine(`${name}: ${plural(fingerprints, 'fingerprint')} for ${place}`),
    );
    const how = allowed ? 'Add' : 'Switch on `identify.send_fingerprints`, and add';
    return [...lines, `${how} --send to send them. ${warning}`].join('\n');
  }
}
