/** An `ApiError` whose status and body are known. */
export interface FailedWith<Status extends number, Body> extends ApiError {
  readonly status: Status;
  readonly body: Body;
}

type Kind = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'blob' | 'null' | 'bigint';

/** The top level of a body that an exception handler sends. */
interface Outline {
  status?: number;
  kind: Kind;
  /** The properties that an object always has. */
  has?: Record<string, Kind | 'any'>;
  /** What a map or an array holds. */
  holds?: Kind;
}

/** The status is not enough: Spring, a filter or a proxy can send it with a body of their own. */
export function failedWith(error: unknown, outlines: Outline[]): boolean {
  return (
    error instanceof ApiError &&
    !('cause' in error) &&
    outlines.some((outline) => (outline.status ?? error.status) === error.status && fitsOutline(error.body, outline))
  );
}

/** Tells an exception handler's body from a result that is not JSON. A file may be JSON too, so the outline has to fit. */
export function hasJsonLike(outlines: Outline[]): (response: Response, endpoint: Endpoint) => Promise<boolean> {
  return async (response, endpoint) => {
    const body = mediaTypeOf(response).endsWith('json') && !isAttachment(response) && (await refusalOf(response.clone(), endpoint));
    return body !== false && outlines.some((outline) => fitsOutline(body, outline));
  };
}

function fitsOutline(body: unknown, { kind, has = {}, holds }: Outline): boolean {
  const allows = (wanted: Kind | 'any', value: unknown) =>
    value !== undefined && (value === null || wanted === 'any' || kindOf(value) === wanted);
  return (
    kind === kindOf(body) &&
    Object.entries(has).every(([name, wanted]) => allows(wanted, Reflect.get(body as object, name))) &&
    (!holds || Object.values(body as object).every((value) => allows(holds, value)))
  );
}

function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : value instanceof Blob ? 'blob' : typeof value;
}
