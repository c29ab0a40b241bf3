import * as z from 'zod';

/** `z.lazy`, for a schema that tsc checks where it is declared. Checking it at each use too would double tsc's time. */
export function lazy<T>(schema: () => unknown) {
  return z.lazy(schema as () => z.core.$ZodType<T, T>);
}
