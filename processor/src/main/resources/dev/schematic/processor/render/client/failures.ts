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
  const allows = (kind: Kind | 'any', value: unknown) =>
    value !== undefined && (value === null || kind === 'any' || kindOf(value) === kind);
  return (
    error instanceof ApiError &&
    !('cause' in error) &&
    outlines.some(
      ({ status = error.status, kind, has = {}, holds }) =>
        status === error.status &&
        kind === kindOf(error.body) &&
        Object.entries(has).every(([name, wanted]) => allows(wanted, Reflect.get(error.body as object, name))) &&
        (!holds || Object.values(error.body as object).every((value) => allows(holds, value))),
    )
  );
}

function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : value instanceof Blob ? 'blob' : typeof value;
}
