import * as z from 'zod';

/** Refuses an object with any of the keys, which belong to another member of the union. */
export function without<T>(keys: string[], schema: z.ZodType<T, T>): z.ZodType<T, T> {
  const lacksKeys = (value: unknown) =>
    Object.entries(value ?? {}).every(([key, entry]) => entry === undefined || !keys.includes(key));
  return z.custom<T>(lacksKeys).pipe(schema);
}
