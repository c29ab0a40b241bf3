type HeaderList = RequestInit['headers'];

export interface ClientOptions {
  /** What comes before every path: `https://example.com/app`, or `''` for the page's own origin. */
  baseUrl: string;
  /** Sends the requests in place of the global `fetch`. */
  fetch?: Fetch | undefined;
  /** Headers for every request, or a function that is asked for them each time. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>) | undefined;
  /** `'include'` sends cookies to another origin too. */
  credentials?: RequestInit['credentials'] | undefined;
  /** What each request passes through, outermost first. */
  middleware?: readonly Middleware[] | undefined;
  /** Checks each JSON answer. Give it `responseSchemas`, from the Zod file. */
  validate?: Readonly<Record<string, ResponseSchema | undefined>> | undefined;
}

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** What `fetch` takes for one request, such as `signal`, `headers` and `credentials`. */
export type RequestOptions = Omit<RequestInit, 'method' | 'body'>;

interface ResponseSchema {
  safeParse(value: unknown): { error?: { issues: Array<{ path: Path; message: string }> } | undefined };
}

/** How an endpoint is called. The client states only what differs from the defaults in `endpointOf`. */
export interface Endpoint {
  /** Its key in `responseSchemas`. */
  id: string;
  method: string;
  paths: string[];
  parameters: Parameter[];
  contentType: string;
  accept: string;
  reply: (answer: Answer) => unknown;
  nullable?: boolean;
  /** The handler may answer with a redirect. */
  redirects?: boolean;
  /** Whether an answer with a status of success is an exception handler's. */
  hasFailed?: (response: Response, endpoint: Endpoint) => Promise<boolean>;
  /** The answer may hold a fraction that is not a `double`, and whose digits therefore matter. */
  decimals?: boolean;
  /** The properties and arguments that hold only floating-point numbers, with `''` for the answer itself. */
  doubles?: string[];
  /** Those in the answer that hold no text either, so that `"NaN"` is a number there. */
  floats?: string[];
  /** Decodes the answer. */
  codec?: Codec;
  /** Decodes the bodies of failures, by their status. Zero stands for any. */
  failureCodecs?: Record<number, Codec>;
}

/** Unless stated otherwise, the reply is JSON, and each header names JSON where that is sent or expected. */
export function endpointOf(
  method: string,
  templates: string | string[],
  inputs: Array<string | Parameter> = [],
  unusual: Partial<Endpoint> = {},
): Endpoint {
  const paths = [templates].flat();
  const parameters = inputs.map((input) => parameterOf(input, paths));
  const sendsJson = parameters.some(({ place, style }) => place === 'body' && style === asJson);
  const [contentType, accept] = [sendsJson ? JSON_TYPE : '', unusual.reply ? '' : JSON_TYPE];
  return { id: `${method} ${paths[0]}`, method, paths, parameters, contentType, accept, reply: json, ...unusual };
}

type Exchange<T> = Promise<{ data: T; response: Response }>;

const exchanges = /* @__PURE__ */ new WeakMap<Promise<unknown>, Exchange<unknown>>();

/** The parameters of the request that each error answered. */
const refused = /* @__PURE__ */ new WeakMap<ApiError, Parameter[]>();

/** Gives a call's result together with its response, for the status and the headers. */
export async function withResponse<T>(call: Promise<T>): Exchange<T> {
  await call;
  const found = exchanges.get(call) as Exchange<T> | undefined;
  if (!found) {
    throw new TypeError('withResponse takes the promise that a method of the client returns, with no `then` after it.');
  }
  return found;
}

export function send<T>(
  client: ClientOptions,
  args: object,
  options: RequestOptions | undefined,
  ...stated: Parameters<typeof endpointOf>
): Promise<T> {
  const whole = exchange(client, args, options, endpointOf(...stated));
  const call = whole.then(({ data }) => data as T);
  exchanges.set(call, whole);
  return call;
}

async function exchange(
  client: ClientOptions,
  args: object,
  options: RequestOptions | undefined,
  endpoint: Endpoint,
): Exchange<unknown> {
  const { method, parameters } = endpoint;
  const entriesIn = (place: Place) =>
    parameters.flatMap((parameter) => (parameter.place === place ? entriesOf(parameter, args, place, '', endpoint.doubles) : []));
  const path = fillPath(endpoint.paths, new Map(entriesIn('path')));
  const query = urlEncode(entriesIn('query'));
  const body = entriesIn('body')[0]?.[1] ?? formOf(endpoint, entriesIn('form'));
  const shared = typeof client.headers === 'function' ? await client.headers() : client.headers;
  const headers = headersOf(endpoint, body, shared, [entriesIn('header') as Array<[string, string]>, options?.headers]);
  const url = client.baseUrl.replace(/\/+$/, '') + path + (query && `?${query}`);
  const init = { ...(client.credentials && { credentials: client.credentials }), ...options, method, headers, body };
  const transport = client.fetch ?? fetch;
  const response = await (client.middleware?.length ? through(client.middleware, transport, url, init) : transport(url, init));

  const request = `${method} ${path}`;
  const failure = (cause: unknown) => (options?.signal?.aborted ? cause : new ApiError(request, response, null, cause));
  let refusal: unknown;
  try {
    refuseRedirect(response, endpoint, url);
    if (response.ok && !(await endpoint.hasFailed?.(response, endpoint))) {
      return { data: await endpoint.reply({ response, endpoint, schema: client.validate?.[endpoint.id], failure }), response };
    }
    refusal = await refusalOf(response, endpoint);
  } catch (cause) {
    // An unread body would hold its connection.
    response.body?.cancel().catch(() => {});
    throw failure(cause);
  }
  const error = new ApiError(request, response, refusal);
  refused.set(error, parameters);
  if (error.status === 400 && isPage(response) && /%2F|%5C/.test(path)) {
    error.message += '. By default, Tomcat refuses a slash or a backslash in a path variable.';
  }
  throw error;
}

/** `fetch` follows a redirect to a login page, and reports that page's answer as the endpoint's. */
function refuseRedirect(response: Response, { redirects, accept, method }: Endpoint, url: string): void {
  if (response.redirected) {
    const [asked, reached] = [url, ''].map((target) => new URL(target, response.url).pathname.replace(/\/$/, ''));
    // Most redirects turn a POST into a GET, which answers 200.
    const hasMoved = asked === reached && (method !== 'POST' || response.status !== 200);
    if (!(redirects || hasMoved) || (isPage(response) && !accept.includes('html'))) {
      throw new Error(`it was redirected to ${response.url}. The session may have expired.`);
    }
  }
}
