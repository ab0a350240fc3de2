// The one place that writes: check, journal the intent, send, record what Stash stored.
import { chunks, zip } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { isFailure, type Outcome, type WriteReport } from '../../model/history.ts';
import { isFileStep, kindOf, reportedType, type FileStep, type Step } from '../../model/step.ts';
import type { Fields, Kind } from '../../model/values.ts';
import { letRequestsLeave } from '../../system/pause.ts';
import type { Desk } from '../desk.ts';
import { digestOf } from '../library/pictures.ts';
import type { Known, Upcoming } from '../library/reader.ts';
import { typeOf } from '../steps/registry.ts';
import type { Checked, Result } from '../steps/step-type.ts';
import { complete, conclude } from './completion.ts';
import { locked } from './turns.ts';

export const STEPS_PER_REQUEST = 100;
/** With pictures, which are held in memory until they are sent. */
const PICTURES_PER_REQUEST = 20;
const SCENES_PER_PART = 34;

/** Scenes do not depend on each other, so a page's later parts are prepared while Stash writes its first. */
export const partsOf = <Item>(kind: Kind, page: Item[]): Iterable<Item[]> =>
  kind === 'scene' ? chunks(page, SCENES_PER_PART) : [page];

type Tell = (outcomes: Outcome[]) => void;

/** Steps whose intents are in the journal, and whose request is on its way. */
interface Sent {
  checked: Checked[];
  intents: number[];
  results: Promise<Result[]>;
}

/** Writes one batch. It enters the journal with its first write. */
export class Writer {
  private batchId: string | null = null;
  private readonly outcomes: Outcome[] = [];
  private readonly fieldLists = new Map<string, string[]>();
  private readonly posted: (Sent & { tell: Tell })[] = [];

  constructor(
    readonly desk: Desk,
    private readonly label: string,
    private readonly undoes: string | null = null,
    private readonly isSequel = false,
  ) {}

  /** In their order, each with its own outcome. It takes the lock for one at a time. */
  async writeFiles(steps: readonly FileStep[], signal?: AbortSignal): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const step of steps) {
      if (signal?.aborted) break;
      outcomes.push(...(await locked(this.desk, () => this.write([step]))));
    }
    return outcomes;
  }

  /** Under the lock. The steps share a type and a kind, and no entity; a file's comes alone. */
  async write(steps: readonly Step[]): Promise<Outcome[]> {
    await this.recordPosted();
    const size = steps.some(hasPicture) ? PICTURES_PER_REQUEST : STEPS_PER_REQUEST;
    const outcomes: Outcome[] = [];
    for (const part of chunks(steps, size))
      outcomes.push(...(await this.record(await this.send(part))));
    return outcomes;
  }

  /**
   * Under the lock. The work may `post`, and so prepare more steps while Stash writes. All are
   * recorded before this ends, and `next` is read meanwhile.
   */
  async posting(next: Upcoming, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } finally {
      await this.recordPosted(next);
    }
  }

  /** Like `write`, but it need not wait for Stash. No entity is posted twice in one `posting`. */
  async post(steps: Step[], known: Known | undefined, tell: Tell = () => undefined): Promise<void> {
    if (!known || steps.some(hasPicture)) {
      tell(await this.write(steps));
      return;
    }
    this.posted.push({ tell, ...(await this.send(steps, known)) });
    await letRequestsLeave();
  }

  /** Adds what became of something that needed no step. */
  note(outcome: Outcome): Outcome {
    // A batch may have an outcome for every scene, and few lists of fields among them.
    const key = outcome.written.join();
    outcome.written = this.fieldLists.get(key) ?? outcome.written;
    this.fieldLists.set(key, outcome.written);
    this.outcomes.push(outcome);
    return outcome;
  }

  report(): WriteReport {
    const count = (test: (outcome: Outcome) => boolean): number =>
      this.outcomes.filter(test).length;
    const hasFailed = ({ skipped }: Outcome): boolean => skipped.some(isFailure);
    const countDone = (type: string): number =>
      count(({ action, written }) => action === type && written.length > 0);
    const written = count((outcome) => outcome.written.length > 0);
    return {
      batchId: written > 0 ? this.batchId : null,
      written,
      skipped: count((outcome) => outcome.skipped.length > 0 && !hasFailed(outcome)),
      failed: count(hasFailed),
      created: countDone('create'),
      irreversible: countDone('merge'),
      outcomes: this.outcomes,
    };
  }

  private async send(steps: Step[], known?: Known): Promise<Sent> {
    const { desk } = this;
    const { store } = desk;
    const [first] = steps as [Step];
    const type = typeOf(first);
    const checked = (await type.check(desk, first.kind, steps, known)).map(withSpared);
    const writing = checked.filter(({ writes }) => writes);

    const intents = store.transaction(() => {
      for (const { step, writes, skipped } of checked) {
        if (!writes && !skipped.some(isFailure)) conclude(desk, step);
      }
      return writing.map(({ step, outgoing }) => {
        if (outgoing) store.journal.keepPicture(digestOf(outgoing.bytes), outgoing);
        this.batchId ??= store.journal.openBatch(this.label, this.undoes, this.isSequel);
        return store.journal.intend(this.batchId, step);
      });
    });
    // One request at a time, and none after one whose outcome is unknown.
    const results = Promise.resolve(this.posted.at(-1)?.results).then(() =>
      writing.length > 0 ? type.perform(desk, first.kind, writing) : [],
    );
    // A failure is met in `record`, which may come later.
    results.catch(() => undefined);
    return { checked, intents, results };
  }

  private async recordPosted(next: Upcoming = []): Promise<void> {
    const posted = this.posted.splice(0);
    // Read any earlier, the next page would wait too long for its write.
    const beforeReading = posted.at(posted.length > 1 && spares(posted, next) ? -2 : -1);
    try {
      for (const sent of posted) {
        await sent.results;
        if (sent === beforeReading) await this.desk.reader.readAhead(next, 'writing');
        await letRequestsLeave();
        sent.tell(await this.record(sent));
      }
    } finally {
      // Whatever failed, the lock is kept until Stash is through.
      await Promise.allSettled(posted.map(({ results }) => results));
    }
  }

  private async record({ checked, intents, results }: Sent): Promise<Outcome[]> {
    const { desk } = this;
    const [{ step: first }] = checked as [Checked];
    const writing = checked.filter(({ writes }) => writes);
    const answered = zip(zip(intents, writing), await results);
    const stored = new Map<string, Entity>();
    desk.store.transaction(() => {
      for (const [[id, each], result] of answered) {
        if ('error' in result) {
          desk.store.journal.fail(id, result.error);
          each.writes = false;
          each.skipped.push({ reason: 'failed', message: result.error });
          desk.directory.forget(first.kind);
        } else {
          complete(desk, id, result);
          each.step = result.step;
          if (result.entity) stored.set(result.entity.id, result.entity);
        }
      }
    });

    const outcomes = checked.map((each) => this.note(outcomeOf(each)));
    if (isFileStep(first)) return outcomes;
    const ids = checked.flatMap(({ step }) => step.entityId ?? []);
    const survivors = writing.flatMap(({ step }) => (step.type === 'merge' ? step.into : []));
    ids.push(...survivors);
    await desk.recheck(first.kind, ids, ids.every((id) => stored.has(id)) ? stored : undefined);
    return outcomes;
  }
}

/** None of these writes can change what a read of that page gives. */
function spares(sent: readonly Sent[], page: Upcoming): boolean {
  const ids = new Set(page.map(({ entityId }) => entityId));
  return sent.every(({ checked }) =>
    checked.every(({ step }) => step.type === 'set' && !ids.has(step.entityId)),
  );
}

const hasPicture = ({ before, after }: Record<'before' | 'after', Fields>): boolean =>
  Boolean(before.cover ?? after.cover ?? before.image ?? after.image);

function withSpared(checked: Checked): Checked {
  const { step, skipped } = checked;
  if (!step.settlement || skipped.length === 0) return checked;
  const fields = skipped.flatMap(({ field }) => field ?? Object.keys(step.settlement?.to ?? {}));
  const spared = [...(step.settlement.spared ?? []), ...fields];
  return { ...checked, step: { ...step, settlement: { ...step.settlement, spared } } };
}

function outcomeOf({ step, writes, skipped }: Checked): Outcome {
  const { name, entityId = null } = step;
  const written = writes ? Object.keys({ ...step.before, ...step.after }) : [];
  return { kind: kindOf(step), entityId, name, action: reportedType(step), written, skipped };
}
