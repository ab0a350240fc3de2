// What the code under test talks to: a stand-in or a real server, behind a log and a place for faults.
import { Kind, parse, valueFromASTUntyped } from 'graphql';
import { Listener, type Handler, type Incoming, type Reply } from '../../sidecar/demo/listener.ts';

export interface Logged {
  path: string;
  /** The GraphQL operation's name, such as `FindScene`; empty for a picture. */
  operation: string;
  query: string;
  variables: Record<string, unknown>;
  isMutation: boolean;
}

/** Answers in the server's place, or lets the request through by calling `proceed`. */
export type Fault = (
  request: Logged,
  proceed: () => Promise<Reply | undefined>,
) => Reply | undefined | Promise<Reply | undefined>;

export interface When {
  /** An operation's name, or a test. By default every GraphQL request. */
  on?: string | ((request: Logged) => boolean);
  /** How many such requests to let through first. */
  after?: number;
  /** How many to hit; by default all. Reads are tried three times. */
  times?: number;
}

export class Front {
  /** GraphQL requests, oldest first. Seeding does not show. Empty it with `forget`. */
  readonly requests: Logged[] = [];
  readonly downloads: Logged[] = [];
  private readonly faults = new Set<Fault>();
  private readonly underWay = new Set<Promise<unknown>>();
  private readonly listener = new Listener((incoming) => this.answer(incoming));

  constructor(private readonly server: Handler) {}

  get url() {
    return this.listener.url;
  }

  get mutations() {
    return this.requests.filter((request) => request.isMutation);
  }

  /** The arguments of each call of a field of the server's own API, such as `sceneUpdate`. */
  callsTo(field: string) {
    return this.requests.flatMap((request) => callsIn(request, field));
  }

  forget() {
    this.requests.length = this.downloads.length = 0;
  }

  /** Gives a function that takes the fault away again. */
  inject(fault: Fault, { on, after = 0, times = Infinity }: When = {}) {
    const applies = (request: Logged) =>
      typeof on === 'function' ? on(request) : on ? request.operation === on : request.query !== '';
    let seen = 0;
    const limited: Fault = (request, proceed) =>
      applies(request) && ++seen > after && seen <= after + times
        ? fault(request, proceed)
        : proceed();
    this.faults.add(limited);
    return () => void this.faults.delete(limited);
  }

  mend() {
    this.faults.clear();
  }

  /** Waits until the server has finished every request, even one whose caller has gone. */
  async idle() {
    await Promise.allSettled(this.underWay);
  }

  /** Connections are refused until `start`, which takes the same port. The data stays. */
  stop() {
    return this.listener.stop();
  }

  async start() {
    await this.listener.start();
    return this;
  }

  private answer(incoming: Incoming) {
    const request = describe(incoming);
    (request.query ? this.requests : this.downloads).push(request);
    const through = async ([fault, ...rest]: Fault[]): Promise<Reply | undefined> =>
      fault ? fault(request, () => through(rest)) : this.passOn(incoming);
    return through([...this.faults]);
  }

  private passOn(incoming: Incoming) {
    const answer = this.server(incoming).finally(() => this.underWay.delete(answer));
    this.underWay.add(answer);
    return answer;
  }
}

/** One request may call a field many times. */
export function callsIn({ query, variables }: Logged, field: string) {
  if (!query.includes(field)) return [];
  return parse(query, { noLocation: true })
    .definitions.filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
    .flatMap(({ selectionSet }) => selectionSet.selections)
    .filter((selection) => selection.kind === Kind.FIELD)
    .filter(({ name }) => name.value === field)
    .map(({ arguments: given = [] }) =>
      Object.fromEntries(
        given.map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]),
      ),
    );
}

function describe({ url, headers, body }: Incoming): Logged {
  const isJson = headers['content-type']?.includes('json');
  const { query = '', variables = {} } = isJson ? JSON.parse(body.toString()) : {};
  const [, verb, operation = ''] = /\b(query|mutation) (\w+)/.exec(query) ?? [];
  return { path: url.pathname, operation, query, variables, isMutation: verb === 'mutation' };
}
