import type { Colors } from 'picocolors/types.js';
import { plural } from '../../model/collections.ts';
import type * as views from './views.ts';
import { oneLine } from '../../core/commands/differences.ts';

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

  candidates(candidates: views.CandidateView[]): string {
    return candidates.flatMap((candidate) => this.candidate(candidate)).join('\n');
  }

  test({ reading, verdict, reason, candidates }: views.NameTest): string {
    const { studio, dates = [], code, text } = reading ?? {};
    const parts = Object.entries({ studio, date: dates.join(' or '), code, words: text });
    return [
      reading ? `Read from ${reading.from}, as ${oneLine(reading.form)}` : 'The name says nothing.',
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

  private candidate(candidate: views.CandidateView): string[] {
    const { bold, dim, green, yellow } = this.colors;
    const { title, studio, date, performers, place, origin, proposalId, rejected, match } =
      candidate;
    const about = [studio, date, performers.join(', ')].filter(Boolean).join(' · ');
    const where = [
      place,
      origin.id,
      proposalId && `proposal ${proposalId}`,
      rejected && 'rejected',
    ];
    return [
      `  ${bold(oneLine(title || 'Untitled'))} ${oneLine(about)}`,
      `    ${dim(oneLine(where.filter(Boolean).join(' · ')))}`,
      ...match.reasons.map(({ text, weight }) => {
        const sign = weight > 0 ? green('+') : weight < 0 ? yellow('-') : ' ';
        return `    ${sign} ${oneLine(text)}`;
      }),
    ];
  }
}
