import * as z from 'zod';

/** Reports a size that is out of range as Zod's own checks do. */
export function checkSize<T>(origin: string, sizeOf: (value: T) => number, min: number, max: number, message?: string) {
  return (value: T, context: z.RefinementCtx<T>): void => {
    const size = sizeOf(value);
    const issue = { origin, input: value, inclusive: true, ...(message === undefined ? {} : { message }) };
    if (size < min) {
      context.addIssue({ ...issue, code: 'too_small', minimum: min });
    } else if (size > max) {
      context.addIssue({ ...issue, code: 'too_big', maximum: max });
    }
  };
}
