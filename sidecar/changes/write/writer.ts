// The one place that writes: check, journal the intent, send, record what Stash stored.
import { setTimeout as sleep } from 'node:timers/promises';
import { isTooLarge, RemoteError } from '../../lib/http/errors.ts';
import { zip } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import type { Outcome, Skip, WriteReport } from '../../model/history.ts';
import { isFileStep, type FileStep, type Step } from '../../model/step.ts';
import { digestOf } from '../library/pictures.ts';
import { typeOf } from '../steps/registry.ts';
import { Refusal, type Checked, type Done, type Result } from '../steps/step-type.ts';
import type { WorkContext } from '../work-context.ts';
import { complete, recordUnwritten, decided } from './completion.ts';
import { locked } from './locking.ts';
import { Report } from './report.ts';
import { loadOf, MOST_TRIES, RequestSizes, withoutPicture, type Task } from './requests.ts';
import { noteReplaced, settleUnknown } from './unknown.ts';

/**
 * After this many requests in a row with no answer and no effect, Stash seems to take no writes at
 * all.
 */
const MOST_UNANSWERED_REQUESTS = MOST_TRIES + 1;

/** A task that is on its way to Stash. */
type Sent = Task & { checked: Checked; entryId: number };

const stepOf = ({ step }: { step: Step }): Step => step;

/** Writes one batch. It enters the journal with its first write. */
export class Writer {
  private batchId: string | null = null;
  private readonly outcomes = new Report();
  private readonly sizes: RequestSizes;
  private unansweredRequests = 0;

  constructor(
    readonly context: WorkContext,
    private readonly label: string,
    private readonly undoes: string | null = null,
    private readonly isSequel = false,
  ) {
    this.sizes = new RequestSizes(context);
  }

  /** How many entities to take on in one turn at the lock, so that nobody waits long for it. */
  get turnSize(): number {
    return this.sizes.perTurn;
  }

  /** In their order, each with its own outcome. It takes the lock for one at a time. */
  async writeFiles(steps: readonly FileStep[], signal?: AbortSignal): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const step of steps) {
      if (signal?.aborted) break;
      outcomes.push(...(await locked(this.context, () => this.write([step]))));
    }
    return outcomes;
  }

  /** Under the lock. The steps share a type and a kind, and no entity; a file's comes alone. */
  async write(steps: readonly Step[]): Promise<Outcome[]> {
    const tasks = steps.map((step): Task => ({ step, unanswered: 0 }));
    for (let open = tasks; open.length > 0; open = open.filter(({ outcome }) => !outcome)) {
      const request = await this.sizes.nextOf(open);
      const stored = await this.send(request);
      await this.updateProposals(request, stored);
    }
    return tasks.flatMap(({ outcome }) => outcome ?? []);
  }

  /** For a step that is known not to be writable, without a look at the library. */
  leave(step: Step, skip: Skip): Outcome {
    const checked = decided({ step, writes: false, skipped: [skip] });
    recordUnwritten(this.context, checked);
    return this.outcomes.add(checked);
  }

  /** Adds what became of something that needed no step. */
  note(outcome: Outcome): Outcome {
    return this.outcomes.note(outcome);
  }

  report(): WriteReport {
    return this.outcomes.of(this.batchId, this.undoes);
  }

  /** One request, read just before it is written. Gives the entities as Stash stored them. */
  private async send(request: Task[]): Promise<Entity[]> {
    const { context } = this;
    const tasks = await this.withoutLanded(request);
    if (!tasks[0]) return [];
    const { step: first } = tasks[0];
    const type = typeOf(first);
    const prepared = tasks.flatMap((task) => task.prepared ?? []);
    const checked = await type.check(context, first.kind, prepared);
    const sent = context.store.transaction(() =>
      zip(tasks, checked).flatMap(([task, each]) => this.intend(task, decided(each))),
    );
    if (sent.length === 0) return [];

    const writing = sent.map((task) => task.checked);
    const start = performance.now();
    let results: Result[];
    try {
      results = await type.perform(context, first.kind, writing);
    } catch (error) {
      context.library.index.forget(first.kind);
      if (error instanceof Refusal) this.afterRefusal(sent, error.cause);
      else if (error instanceof RemoteError) await this.afterNoAnswer(sent, error);
      else throw error;
      return [];
    }
    this.unansweredRequests = 0;
    this.sizes.of(first).noteAnswer(loadOf(sent), performance.now() - start);
    return context.store.transaction(() => this.record(sent, results));
  }

  private intend(task: Task, checked: Checked): Sent[] {
    const { journal } = this.context.store;
    const { step, writes, outgoing } = checked;
    if (!writes && task.unanswered > 0) {
      // Its earlier request may have landed just now, which the next round finds out.
      task.unanswered = 0;
      return [];
    }
    if (!writes) {
      recordUnwritten(this.context, checked);
      this.end(task, checked);
      return [];
    }
    if (outgoing) journal.keepPicture(digestOf(outgoing.bytes), outgoing);
    this.batchId ??= journal.openBatch(this.label, this.undoes, this.isSequel);
    if (task.entryId) journal.intendAgain(task.entryId, step);
    const entryId = task.entryId ?? journal.intend(this.batchId, step);
    return [Object.assign(task, { checked, entryId })];
  }

  private record(sent: Sent[], results: Result[]): Entity[] {
    const { context } = this;
    const done = zip(sent, results).flatMap(([task, result]) => {
      if ('error' in result) {
        context.store.journal.fail(task.entryId, result.error);
        context.library.index.forget(task.step.kind);
        this.giveUp(task, { reason: 'failed', message: result.error });
        return [];
      }
      complete(context, task.entryId, result);
      this.endAsDone(task, result);
      return result;
    });
    noteReplaced(context, done.map(stepOf));
    return done.flatMap(({ entity }) => entity ?? []);
  }

  /** What a proxy finds too large is sent again in smaller requests. */
  private afterRefusal(sent: Sent[], error: RemoteError): void {
    const { store } = this.context;
    store.transaction(() =>
      sent.forEach(({ entryId }) => store.journal.fail(entryId, error.message)),
    );
    if (!isTooLarge(error)) throw error;
    const [first] = sent as [Sent];
    this.sizes.of(first.step).noteTooLarge(loadOf(sent));
    if (sent.length > 1) return;
    if (first.prepared?.incoming) first.prepared = withoutPicture(first.prepared, error.message);
    else this.giveUp(first, { reason: 'failed', message: error.message });
  }

  /** After a time-out, a cut connection or a 5xx. What has left no trace is sent again, in smaller requests. */
  private async afterNoAnswer(sent: Sent[], error: RemoteError): Promise<void> {
    this.sizes.of((sent as [Sent])[0].step).noteFailure(loadOf(sent));
    // Stash may still be at work on the request, or be starting again.
    await sleep(this.context.stash.graphql.options.backOff * 2 ** this.unansweredRequests);
    const unseen = await this.withoutLanded(sent);
    this.unansweredRequests = unseen.length < sent.length ? 0 : this.unansweredRequests + 1;
    const message = `${error.message} The write may still arrive. The history shows it as unknown, and Steward looks for it for a day.`;
    if (this.unansweredRequests >= MOST_UNANSWERED_REQUESTS)
      throw new RemoteError(error.code, message, error.details);
    for (const task of unseen) {
      task.unanswered += 1;
      if (task.unanswered >= MOST_TRIES) this.giveUp(task, { reason: 'unknown', message });
    }
  }

  /** Reads what became of unknown steps on these entities, and ends the tasks that went through. */
  private async withoutLanded<T extends Task>(tasks: T[]): Promise<T[]> {
    const landed = await settleUnknown(this.context, tasks.map(stepOf));
    for (const task of tasks) {
      const done = task.entryId && landed.get(task.entryId);
      if (done) this.endAsDone(task, done);
    }
    return tasks.filter(({ outcome }) => !outcome);
  }

  private endAsDone(task: Task, { step, skipped = [] }: Done): void {
    this.end(task, { step, writes: true, skipped: [...(task.checked?.skipped ?? []), ...skipped] });
  }

  private giveUp(task: Sent, why: Skip): void {
    const { step, skipped } = task.checked;
    const unwritten = { step, writes: false, skipped: [...skipped, why] };
    recordUnwritten(this.context, unwritten);
    this.end(task, unwritten);
  }

  /** Its pictures are not needed any more, and a call may have thousands of tasks. */
  private end(task: Task, checked: Checked): void {
    const outcome = this.outcomes.add(checked);
    Object.assign(task, { step: checked.step, outcome, prepared: undefined, checked: undefined });
  }

  private async updateProposals(tasks: Task[], stored: Entity[]): Promise<void> {
    const steps = tasks.filter(({ outcome }) => outcome).map(stepOf);
    if (!steps[0] || isFileStep(steps[0])) return;
    const ids = steps
      .flatMap((step) => [step.entityId ?? [], step.type === 'merge' ? step.into : []])
      .flat();
    const known = new Map(stored.map((entity) => [entity.id, entity]));
    await this.context.proposals.recheck(
      steps[0].kind,
      ids,
      ids.every((id) => known.has(id)) ? known : undefined,
    );
  }
}
