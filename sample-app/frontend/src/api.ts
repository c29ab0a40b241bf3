import { useEffect, useState, type DependencyList } from 'react';
import { ApiError, createClient, type RequestOptions } from './generated/schematics.client.ts';

export const api = createClient({ baseUrl: '' });

export function explain(error: unknown): string {
  return error instanceof ApiError ? (error.problem?.detail ?? error.message) : 'The library cannot be reached.';
}

/** Calls the back end whenever an input changes, and cancels the call that this overtakes. */
export function useCall<T>(call: (options: RequestOptions) => Promise<T>, inputs: DependencyList) {
  const [outcome, setOutcome] = useState<{ value?: T; error?: string }>({});
  useEffect(() => {
    const cancel = new AbortController();
    call({ signal: cancel.signal }).then(
      (value) => setOutcome({ value }),
      (error: unknown) => cancel.signal.aborted || setOutcome({ error: explain(error) }),
    );
    return () => cancel.abort();
  }, inputs);
  return outcome;
}
