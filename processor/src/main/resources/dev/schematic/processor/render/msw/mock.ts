// The rest of this file is the same in every project.

export interface MockOptions {
  /** As the client has it. Without an origin, it stands for any. */
  baseUrl: string;
}

/** One of the failures that an endpoint's exception handlers send. */
export class MockFailure<Status extends number, Body> {
  declare private readonly nominal: never;
  readonly status: Status;
  readonly body: Body;

  constructor(status: Status, body: Body) {
    this.status = status;
    this.body = body;
  }
}

/** Has a mock answer with a failure. For a status or a body that the endpoint does not declare, give a `Response`. */
export function failWith<Status extends number, Body>(status: Status, body: Body): MockFailure<Status, Body> {
  return new MockFailure(status, body);
}

/** The answer of an endpoint whose result holds something that cannot be faked. */
export function cannotFake(): Response {
  const problem = { status: 501, detail: 'Its result cannot be faked. Give it an answer with createMocks.' };
  return Response.json(problem, { status: 501, headers: { 'Content-Type': 'application/problem+json' } });
}

type ArgsOf<Call> = Call extends (args: infer Args) => unknown ? NonNullable<Args> : never;
type DataOf<Call> = Call extends (args: never) => Promise<infer Data> ? Given<Data> : never;
type Given<Data> = Data extends File ? Blob : Data extends AsyncIterable<infer Item> ? Iterable<GivenItem<Item>> | AsyncIterable<GivenItem<Item>> : Data;
type GivenItem<Item> = [Item] extends [http.ServerEvent<infer Data>] ? { data: Data; event?: string; id?: string } : Item;

/** What a mock answers with, or a function that gives it. */
export type Resolver<Args, Answer> = Answer | ((args: Args, request: Request) => Answer | Promise<Answer>);

/** Makes an endpoint's handler. With `once`, that answers one request only. */
export interface EndpointMock<Args, Data, Failure> {
  (
    ...given: [Data] extends [void]
      ? [answer?: Resolver<Args, void | Failure | Response>, options?: msw.RequestHandlerOptions]
      : [answer: Resolver<Args, Data | Failure | Response>, options?: msw.RequestHandlerOptions]
  ): msw.HttpHandler;
}

interface Details {
  /** That of a success, where it is not 200. */
  status?: number;
  /** The statuses whose body is a `ProblemDetail`. Zero stands for any. */
  problems?: number[];
  /** Another endpoint has the same method and path. */
  sharesRoute?: boolean;
}

function mock<Call, Failure>({ baseUrl }: MockOptions, endpoint: http.Endpoint, details: Details = {}) {
  return ((answer?: unknown, options?: msw.RequestHandlerOptions) => {
    const anyPath = new RegExp(endpoint.paths.map((path) => patternOf(baseUrl, path, '?:')).join('|'));
    const resolve = async ({ request }: { request: Request }) => {
      const args = details.sharesRoute && !hasMediaOf(endpoint, request) ? undefined : await argumentsOf(request, baseUrl, endpoint, details);
      if (!args) {
        // MSW now asks the next handler, and this one has not had its turn.
        handler.isUsed &&= !options?.once;
        return undefined;
      }
      return responseOf(await (typeof answer === 'function' ? answer(args, request) : answer), endpoint, details);
    };
    const handler: msw.HttpHandler = new msw.HttpHandler(endpoint.method, anyPath, resolve, options);
    return handler;
  }) as EndpointMock<ArgsOf<Call>, DataOf<Call>, Failure>;
}

/** The pattern of a URL without its query. Each variable's group starts with `group`. */
function patternOf(baseUrl: string, path: string, group: '' | '?:'): string {
  const escape = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const base = baseUrl.replace(/\/+$/, '');
  const start = /^\w+:\/\//.test(base) ? escape(new URL(base).href.replace(/\/$/, '')) : `(?:\\w+://[^/]+)?${escape(base.replace(/^(?=[^/])/, '/'))}`;
  const rest = path.replace(/\/\{\*[^}]*\}|\{[^}]*\}|[^]/g, (part) =>
    part.startsWith('/{*') ? `(?:/(${group}.*))?` : part.length > 1 ? `(${group}[^/]+)` : escape(part),
  );
  return `^${start}${rest}$`;
}

function hasMediaOf({ accept, contentType }: http.Endpoint, { headers }: Request): boolean {
  return (headers.get('Accept') ?? '').startsWith(accept) && (headers.get('Content-Type') ?? contentType).startsWith(contentType);
}
