import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { createsEntity, explain } from '../../model/change.ts';
import { plural } from '../../model/collections.ts';
import { fieldOf } from '../../model/fields.ts';
import {
  DONE,
  pathsOf,
  undoOutcomeOf,
  type Batch,
  type HistoryEntry,
  type Outcome,
  type WriteReport,
} from '../../model/history.ts';
import { isEmpty } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Change, Dismissal, Proposal, Summary } from '../../model/proposal.ts';
import { stateInWords, type Run } from '../../model/run.ts';
import type { Kind } from '../../model/values.ts';
import { difference, inWords, oneLine } from './differences.ts';
import type { Terminal } from './terminal.ts';

/** Past this many, outcomes that went well are only counted. */
const MOST_LISTED = 30;

/** Formats results as text for a terminal. */
export class View {
  readonly colors: Colors;

  constructor({ env, stdout }: Terminal) {
    const isWanted = env.FORCE_COLOR
      ? env.FORCE_COLOR !== '0'
      : stdout.isTTY === true && env.TERM !== 'dumb';
    this.colors = picocolors.createColors(isWanted && !env.NO_COLOR);
  }

  proposal({
    id,
    kind,
    entityId,
    name,
    source,
    origin,
    uncertain,
    match,
    changes,
  }: Proposal): string {
    const { bold, dim, yellow } = this.colors;
    const head = `${bold(`#${id} ${oneLine(name)}`)} ${dim(`${isPlaceholderId(entityId) ? `new ${kind}` : `${kind} ${entityId}`} · ${source} · ${oneLine(origin.place)}`)}`;
    const reasons = match?.reasons.map(({ text }) => oneLine(text)).join(' · ');
    const warning = uncertain
      ? [`  ${yellow('Uncertain match')}: "steward apply ${id}" picks it. ${reasons}`]
      : [];
    return [head, ...warning, ...changes.flatMap((change) => this.change(kind, change))].join('\n');
  }

  summary({ proposals, safe, conflicts }: Omit<Summary, 'by'>): string {
    if (proposals === 0) return 'Nothing to review.';
    const counts = `${plural(proposals, 'proposal')}: ${plural(safe, 'safe change')}, ${plural(conflicts, 'conflict')}.`;
    const next = [
      safe > 0 && '"steward apply --safe" writes the safe ones.',
      conflicts > 0 && '"steward apply ID --accept FIELD" accepts a conflict.',
    ];
    return [counts, ...next.filter(Boolean)].join(' ');
  }

  dismissal({ id, kind, name, source, forever, field, changes }: Dismissal): string {
    const scope = forever ? `${field ?? 'everything'}, for good` : 'for now';
    const head = `${this.colors.bold(`#${id} ${oneLine(name)}`)} ${this.colors.dim(`${kind} · ${source} · ${scope}`)}`;
    return [head, ...changes.flatMap((change) => this.change(kind, change).slice(0, 1))].join('\n');
  }

  batch({ id, label, createdAt, steps, undone, unfinished, blocked, kept }: Batch): string {
    const facts = [
      plural(steps, 'write'),
      unfinished > 0 && `${String(unfinished)} unknown`,
      blocked > 0 && `${String(blocked)} blocked`,
      kept > 0 && `${String(kept)} kept`,
      undone && 'undone',
    ];
    return `${this.colors.bold(`#${id}`)}  ${timeOf(createdAt)}  ${oneLine(label)} ${this.colors.dim(`(${facts.filter(Boolean).join(', ')})`)}`;
  }

  entry(entry: HistoryEntry): string {
    const { type, kind, entityId, name, state, undone, undo, error, before, after } = entry;
    const facts = [
      `${kind ?? 'file'} ${entityId ?? ''}`.trim(),
      state !== 'done' && (error ?? 'unknown'),
      undo && undo.outcome !== 'restored' ? `undo: ${undo.outcome}` : undone && 'undone',
    ];
    const notDone = `${state === 'failed' ? 'Not' : 'Perhaps'} ${DONE[type] ?? type}:`;
    const head = `${state === 'done' ? verbOf(type) : notDone} ${this.colors.bold(oneLine(name))} ${this.colors.dim(`(${oneLine(facts.filter(Boolean).join(', '))})`)}`;
    const paths = pathsOf(entry).map((each) => `  ${each.map(oneLine).join(' → ')}`);
    const names =
      kind && paths.length === 0
        ? Object.keys({ ...before, ...after }).filter(
            (each) => !isEmpty(before[each]) || !isEmpty(after[each]),
          )
        : [];
    const lines = names.map(
      (each) =>
        `  ${each}: ${difference(this.colors, fieldOf(kind as Kind, each), before[each], after[each])}`,
    );
    const notes = [
      ...Object.entries(entry.sent ?? {}).map(
        ([each, value]) => `Steward sent ${each}: ${inWords(value)}. Stash stored it differently.`,
      ),
      ...(entry.unconfirmed ?? []).map(
        (each) => `Stash never confirmed ${each}, and then had another value.`,
      ),
      ...(undo?.reasons ?? []).map(({ message }) => message),
    ];
    return [
      head,
      ...paths,
      ...lines,
      ...notes.map((note) => `  ${this.colors.dim(oneLine(note))}`),
    ].join('\n');
  }

  writes(report: WriteReport): string {
    const shown = report.outcomes.filter(
      ({ skipped }) => skipped.length > 0 || report.outcomes.length <= MOST_LISTED,
    );
    const isOnFiles = report.outcomes.every(
      ({ written }) => written.length === 0 || written.includes('path'),
    );
    const totals = totalsOf(report, { isOnFiles });
    return [...shown.flatMap((outcome) => this.outcome(outcome)), totals].join('\n');
  }

  run(run: Run): string {
    return `${this.ending(run)}\n${nextAfter(run)}`;
  }

  /** How a run ended, and what it wrote. */
  ending(run: Run, { isOnFiles = false } = {}): string {
    const { state, result } = run;
    const counts = Object.entries(result?.counts ?? {}).map(
      ([name, count]) => `${name.replaceAll('_', ' ')}: ${count.toLocaleString('en')}`,
    );
    const ending = state === 'cancelled' ? 'Stopped' : stateInWords(run);
    const head = `${ending}${counts.length > 0 ? ` (${counts.join(', ')})` : ''}.`;
    return [head, ...(result?.applied ? [totalsOf(result.applied, { isOnFiles })] : [])].join('\n');
  }

  private change(kind: Kind, change: Change): string[] {
    const { dim, yellow, green } = this.colors;
    const { field: name, status, base, local, incoming, reason, candidates = [], edit } = change;
    const field = fieldOf(kind, name);
    const isPending = reason === 'uncertain';
    const label = isPending
      ? dim('if picked')
      : (status === 'conflict' ? yellow : green)(status.padEnd(9));
    const notes = [
      reason === 'both-changed' && `The source had: ${inWords(base)}`,
      !isPending && explain(change),
      candidates.length > 1 &&
        `Candidates: ${candidates.map((each) => `${inWords(each)} (id ${each.id})`).join(', ')}`,
      edit &&
        `Edited ${edit.date.slice(0, 10)}${edit.comment ? `: "${edit.comment}"` : ''} ${edit.url}`,
    ];
    return [
      `  ${label} ${name}: ${difference(this.colors, field, local, incoming)}${createsEntity(change) ? dim(' (new)') : ''}`,
      ...notes.flatMap((note) => (note ? `            ${dim(oneLine(note))}` : [])),
    ];
  }

  private outcome({ action, kind, name, written, skipped, remainingId, undo }: Outcome): string[] {
    const subject = `${written.includes('path') && kind ? 'a file of' : (kind ?? 'file')} ${this.colors.bold(oneLine(name))}`;
    const verb = undo && ['write', 'tag'].includes(action) ? 'Restored' : verbOf(action);
    const fields = action === 'set' ? `: ${written.join(', ')}` : '';
    const head = written.length > 0 ? `${verb} ${subject}${fields}` : `Left ${subject} as it was`;
    const notes = skipped.map(
      (skip) =>
        `  ${this.colors.yellow(undo ? undoOutcomeOf(skip) : 'skipped')}: ${oneLine(skip.message)}`,
    );
    const didNothing = written.length + skipped.length === 0;
    const advice = didNothing ? ' For a conflict, add --accept FIELD or --keep FIELD.' : '';
    return [
      head,
      ...notes,
      ...(remainingId ? [`  The rest waits as proposal ${remainingId}.${advice}`] : []),
    ];
  }
}

/** For the steps whose word in `DONE` cannot start a sentence. */
const VERBS: Partial<Record<string, string>> = { write: 'Wrote', permit: 'Set the permissions of' };

const verbOf = (type: string): string =>
  VERBS[type] ?? (DONE[type] ?? type).replace(/^./, (first) => first.toUpperCase());

const timeOf = (time: string): string => new Date(time).toLocaleString('sv').slice(0, 16);

function nextAfter({ state, result }: Run): string {
  const open = plural(result?.proposals ?? 0, 'proposal');
  const next = result?.proposals
    ? `${open} to review: "steward review"${result.applied && state === 'done' ? ' says why each was left' : ''}.`
    : 'Nothing new to review.';
  return state === 'cancelled' ? `${next} Run the same command again to finish.` : next;
}

function totalsOf(
  report: Omit<WriteReport, 'outcomes'>,
  { isOnFiles }: { isOnFiles: boolean },
): string {
  const {
    batchId,
    written,
    created = 0,
    skipped,
    failed,
    irreversible,
    unknown = 0,
    undo,
  } = report;
  const amount = isOnFiles ? plural(written, 'file') : plural(written, 'entry', 'entries');
  const sentences = [
    batchId
      ? `Wrote ${amount} as batch ${batchId}.`
      : written > 0
        ? `Wrote ${amount}, in batches that "steward history" lists.`
        : unknown > 0
          ? 'Nothing is known to be written.'
          : 'Nothing was written.',
    created > 0 && `${String(created)} of them ${created === 1 ? 'is' : 'are'} new.`,
    batchId && written > irreversible && `"steward undo ${batchId}" takes it back.`,
    irreversible > 0 && 'A merge cannot be undone.',
    ...(undo
      ? (['blocked', 'kept', 'impossible'] as const).map(
          (outcome) => undo[outcome] > 0 && `${String(undo[outcome])} ${outcome}.`,
        )
      : [
          skipped > 0 && `${String(skipped)} skipped, wholly or in part.`,
          failed > unknown && `${String(failed - unknown)} failed.`,
        ]),
    unknown > 0 && `${String(unknown)} got no answer, and may still arrive.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
