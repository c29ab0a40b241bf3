import { useQueryClient } from '@tanstack/react-query';
import { ApiError, createClient } from './generated/schematics.client.ts';
import { createQueries, type Queries } from './generated/schematics.query.ts';

export const queries = createQueries(createClient({ baseUrl: '' }));

/** Every key starts with its controller's name, so this loads again all that one controller has answered. */
export function useReload(controller: keyof Queries) {
  const client = useQueryClient();
  return () => client.invalidateQueries({ queryKey: [controller] });
}

export function explain(error: Error): string {
  return error instanceof ApiError ? (error.problem?.detail ?? error.message) : 'The library cannot be reached.';
}
