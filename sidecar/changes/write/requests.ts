// Cuts the steps of a batch into requests that Stash, its hooks and a proxy can manage.
import { RequestSize, type Load } from '../../lib/http/request-size.ts';
import { pictureFieldOf } from '../../model/fields.ts';
import type { Outcome } from '../../model/history.ts';
import type { Step } from '../../model/step.ts';
import { typeOf } from '../steps/registry.ts';
import { concurrently } from '../steps/shared.ts';
import { unchecked, type Checked } from '../steps/step-type.ts';
import type { WorkContext } from '../work-context.ts';

/**
 * The first request is a single step, since it is not known yet how slow other plugins' hooks are.
 */
const STEPS_PER_REQUEST = { first: 1, most: 100 };
/** Pictures are held in memory until they are sent. */
const PICTURES_PER_REQUEST = 20;
/**
 * More than `MOST_REUSED_IDS`, so that with another library the work stops before any claim is
 * retired.
 */
const FEWEST_PER_TURN = 25;
/** How often a step is sent without an answer. The last time it goes alone. */
export const MOST_TRIES = 3;

/** One step on its way through the writer, which may take several requests. */
export interface Task {
  step: Step;
  prepared?: Checked;
  /** As it was last sent. */
  checked?: Checked;
  /** Its place in the journal, which it keeps when it is sent again. */
  entryId?: number;
  unanswered: number;
  outcome?: Outcome;
}

/** Each type of step and kind of entity has its own hooks, and so its own size. */
export class RequestSizes {
  private readonly sizes = new Map<string, RequestSize>();
  private last?: RequestSize;

  constructor(private readonly context: WorkContext) {}

  get perTurn(): number {
    return Math.max(this.last?.items ?? 0, FEWEST_PER_TURN);
  }

  of({ type, kind }: Step): RequestSize {
    const key = `${type} ${kind}`;
    const { timeout } = this.context.stash.graphql.options;
    this.last = this.sizes.get(key) ?? new RequestSize(STEPS_PER_REQUEST, timeout);
    this.sizes.set(key, this.last);
    return this.last;
  }

  /** The tasks of the next request, prepared. */
  async nextOf(open: Task[]): Promise<Task[]> {
    const [first] = open as [Task];
    const size = this.of(first.step);
    let tasks = open.slice(0, first.unanswered === MOST_TRIES - 1 ? 1 : size.items);
    if (tasks.some(hasPicture)) tasks = tasks.slice(0, PICTURES_PER_REQUEST);
    await concurrently(tasks, async (task) => {
      task.prepared ??=
        (await typeOf(task.step).prepare?.(this.context, task.step)) ?? unchecked(task.step);
    });
    return size.fitting(tasks, bytesOf);
  }
}

export const loadOf = (tasks: readonly Task[]): Load => ({
  items: tasks.length,
  bytes: tasks.reduce((sum, task) => sum + bytesOf(task), 0),
});

/** For a picture that is too large even by itself. The step's other fields are still written. */
export function withoutPicture({ step, skipped }: Checked, why: string): Checked {
  const field = pictureFieldOf(step.kind)?.name ?? '';
  const after = Object.fromEntries(Object.entries(step.after).filter(([name]) => name !== field));
  const message = `The picture is too large. ${why}`;
  // An entity cannot be created again later just to add its picture, so the whole undo is blocked.
  const reason = step.type === 'set' ? 'too-large' : 'failed';
  return {
    ...unchecked({ ...step, after } as Step),
    skipped: [...skipped, { field, reason, message }],
  };
}

/** A picture travels as base64, which takes four bytes for three. */
const bytesOf = ({ step, prepared }: Task): number =>
  JSON.stringify(step.after).length + Math.ceil(((prepared?.incoming?.bytes.length ?? 0) * 4) / 3);

function hasPicture({ step }: Task): boolean {
  const name = pictureFieldOf(step.kind)?.name ?? '';
  return name in step.before || name in step.after;
}
