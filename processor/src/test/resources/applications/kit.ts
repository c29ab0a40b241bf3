// What an application's use.ts imports.
import { createClient } from './out/schematics.client.js';

declare const process: {
  env: { BASE_URL: string };
  cwd(): string;
  on(event: 'exit', listener: () => void): void;
};
const fileSystem: string = 'node:fs';
const { writeFileSync }: { writeFileSync(path: string, text: string): void } = await import(fileSystem);

export const baseUrl: string = process.env.BASE_URL;

const client = createClient({ baseUrl });
const results: string[] = [];

// Each result becomes a literal of its declared type, for tsc to judge.
process.on('exit', () => {
  const constants = results.map((result, index) => `export const result${index}: ${result};\n`);
  writeFileSync('results.ts', `import { api } from './kit.js';\n${constants.join('')}`);
});

function literalOf(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.map(literalOf)}]`;
  }
  if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${literalOf(item)}`);
    return value instanceof Date ? 'new Date()' : `{${entries}}`;
  }
  return typeof value === 'bigint' ? `${value}n` : String(typeof value === 'number' ? value : JSON.stringify(value));
}

type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;

function recording(group: string, methods: Methods): Methods {
  const entries = Object.entries(methods).map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      const result = await method(...args);
      if (!(result instanceof Blob || Symbol.asyncIterator in Object(result))) {
        results.push(`Awaited<ReturnType<typeof api.${group}.${name}>> = ${literalOf(result)}`);
      }
      return result;
    },
  ]);
  return Object.fromEntries(entries);
}

/** The generated client. All that it answers must be of the type that it declares. */
export const api = Object.fromEntries(
  Object.entries(client as object).map(([group, methods]) => [group, recording(group, methods)]),
) as unknown as typeof client;

export type Result<Method extends (...args: never[]) => unknown> = Awaited<ReturnType<Method>>;
export type Arguments<Method extends (...args: never[]) => unknown> = NonNullable<Parameters<Method>[0]>;

type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** Compiles only if each type can be assigned to the other. */
export function is<A, B>(..._: Same<A, B> extends true ? [] : [never]): void {}

export function equal(got: unknown, wanted: unknown): void {
  if (canonical(got) !== canonical(wanted)) {
    throw new Error(`Got ${canonical(got)}, not ${canonical(wanted)}`);
  }
}

function canonical(document: unknown): string {
  return JSON.stringify(document, function (key, value) {
    if (typeof value === 'bigint' || this[key] instanceof Date) {
      return `${typeof this[key]} ${value}`;
    }
    return value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

/** Expects the call to reject with an error whose name and message match. */
export async function rejects(call: Promise<unknown>, wanted: RegExp): Promise<void> {
  const outcome = await call.then(() => 'It resolved', String);
  if (!wanted.test(outcome)) {
    throw new Error(`Got ${outcome}, not ${wanted}`);
  }
}

/** The URL of a page that runs the script. The application has to serve the folder that it was started in. */
export function pageFor(script: string): string {
  writeFileSync('page.html', `<!doctype html><script type="module" src="${script}"></script>`);
  return `${baseUrl}/${process.cwd().split(/[/\\]/).pop()}/page.html`;
}

/** Numbers from 0 up to 1, the same for each seed. */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Expects the call to fail with the status, and gives the body. */
export async function refused(call: Promise<unknown>, status = 400): Promise<unknown> {
  const failure: { status?: number; body?: unknown } = await call.then(
    () => ({ status: 200 }),
    (error) => error,
  );
  equal(failure.status ?? String(failure), status);
  return failure.body;
}
