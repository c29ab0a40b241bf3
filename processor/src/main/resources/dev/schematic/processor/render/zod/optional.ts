import * as z from 'zod';

/** `z.optional`. Under exactOptionalPropertyTypes its type adds no `undefined`, as the property's type has none. */
export function optional<T extends z.core.SomeType>(schema: T) {
  return z.optional(schema) as { key: undefined } extends { key?: never }
    ? z.ZodOptional<T>
    : z.ZodOptional<T> & { _zod: { output: z.output<T>; input: z.input<T> } };
}
