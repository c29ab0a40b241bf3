import * as z from 'zod';

/** An object that the server sends. It keeps the keys that its type lacks, so that parsing and saving it loses nothing. */
export function answered<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodObject<Shape> {
  return z.looseObject(shape) as unknown as z.ZodObject<Shape>;
}
