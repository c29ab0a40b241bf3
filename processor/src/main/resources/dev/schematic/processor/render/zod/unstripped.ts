import * as z from 'zod';

/** Checks a value but keeps it whole: the first member of a union that fits would drop the keys of the others. */
export function unstripped<T>(schema: z.ZodType<T, T>): z.ZodType<T, T> {
  return z.custom<T>().superRefine((value, context) => {
    for (const issue of schema.safeParse(value).error?.issues ?? []) {
      context.addIssue({ ...issue });
    }
  });
}
