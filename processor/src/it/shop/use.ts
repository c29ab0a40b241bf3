import { ApiError, createClient, type OrderFailure } from './schematics.client.js';
import { MOST_LINES } from './schematics.js';

declare const process: { argv: string[] };
const api = createClient({ baseUrl: process.argv[2] });

const order: { line_count: number; gift_note: string | null } = await api.order.one({ lines: MOST_LINES });
const refusal: { reason_code: string } | undefined = await api.order.one({ lines: MOST_LINES + 1 }).then(
  () => undefined,
  (error: unknown) => (error instanceof ApiError ? (error as OrderFailure).body : undefined),
);
console.log(JSON.stringify([order, refusal]));
