/** The body of an error, as RFC 9457 has it. */
export interface ProblemDetail {
  type?: string;
  title?: string;
  status?: number;
  detail?: string;
  instance?: string;
  [extension: string]: unknown;
}

/** The server answered with a status outside 200 to 299, or with something that is not the endpoint's result. */
export class ApiError extends Error {
  /** The method and the path, as in `GET /books/7`. */
  declare readonly request: string;
  declare readonly status: number;
  declare readonly headers: Headers;
  /** Parsed JSON, text or a `Blob`, by its media type; `null` if it is empty or could not be read. */
  declare readonly body: unknown;
  /** The body, where it is `application/problem+json`. */
  declare readonly problem: ProblemDetail | undefined;

  /** @param cause why the answer cannot be used, where its status does not say */
  constructor(request: string, response: Response, body: unknown, cause?: unknown) {
    const problem = mediaTypeOf(response) === 'application/problem+json' && isRecord(body) ? problemOf(body) : undefined;
    const reason = (cause as Error | undefined)?.message ?? problem?.detail;
    super(`${request} failed with ${response.status}${reason ? `: ${reason}` : ''}`);
    this.name = 'ApiError';
    this.request = request;
    this.status = response.status;
    this.headers = response.headers;
    this.body = body;
    this.problem = problem;
    Object.assign(this, cause ? { cause } : {});
  }
}

/** RFC 9457 says to ignore a member of the wrong type. */
function problemOf(body: Record<string, unknown>): ProblemDetail {
  const fits = ([name, value]: [string, unknown]) =>
    name === 'status' ? typeof value === 'number' : typeof value === 'string' || !/^(type|title|detail|instance)$/.test(name);
  const members = Object.entries(body);
  return members.every(fits) ? body : Object.fromEntries(members.filter(fits));
}

/** The keys and indexes that lead to a value. */
type Path = PropertyKey[];

function misfit(path: Path, complaint: string): TypeError {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return new TypeError(`${steps.join('').replace(/^\./, '') || 'the answer'} ${complaint}`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
