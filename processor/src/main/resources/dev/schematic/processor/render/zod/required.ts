import * as z from 'zod';

/** Refuses null and absence, before the schema sees the value. */
export function required<T>(schema: z.ZodType<T, T>, message = 'Must not be null'): z.ZodType<T, T> {
  return z.custom<T>((value) => value !== null && value !== undefined, message).pipe(schema);
}
