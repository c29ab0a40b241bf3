import * as z from 'zod';
import { optional } from './optional.js';

/** Lets a property be absent although every object inherits a function of its name. */
export function optionalOwn<T>(schema: z.ZodType<T, T>) {
  const own = (value: T) => (typeof value === 'function' ? undefined : value);
  return optional(z.preprocess(own, schema.optional()) as z.ZodType as z.ZodType<T, T>);
}
