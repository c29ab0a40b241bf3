// Has redocly lint the OpenAPI document in each folder that is named, and tsc compare the types that openapi-typescript
// makes of it with ours beside it. Prints the faults, and how many types were compared, as JSON.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const DOCUMENT = 'schematics.openapi.json';
const PROBE = 'same-as-openapi.ts';
const REDOCLY = fileURLToPath(new URL('node_modules/@redocly/cli/bin/cli.js', import.meta.url));
const TSC = fileURLToPath(new URL('../node/node_modules/typescript/bin/tsc', import.meta.url));

// Assignability alone would overlook an optional property that only one side has.
const PRELUDE = `import type * as ours from './schematics.js';
import type { components, operations } from './openapi-typescript.js';
type Full<T> = T extends Blob ? T : T extends object ? { -readonly [K in keyof T]-?: Full<Exclude<T[K], undefined>> } : T;
type Plain<T> = T extends Blob ? T : T extends object ? { [K in keyof T]: Plain<T[K]> } : T;
type Both<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
type Same<A, B> = Both<Plain<A>, Plain<B>> extends true ? Both<Full<A>, Full<B>> : false;
type Holds<_ extends true> = never;
type Schemas = components['schemas'];`;
const CLIENT_PRELUDE = `import type { Client } from './schematics.client.js';
type Unnamed<T> = T extends File ? Blob : T;
type Result<F extends (...all: never[]) => unknown> = Unnamed<Awaited<ReturnType<F>>>;
type Arguments<F extends (...all: never[]) => unknown> = NonNullable<Parameters<F>[0]>;
type Item<T> = T extends AsyncIterable<infer I> ? I : never;
type Takes<A, P, K extends keyof P> = K extends keyof A ? (Pick<P, K> extends Pick<A, K> ? Both<{} extends Pick<P, K> ? 1 : 0, {} extends Pick<A, K> ? 1 : 0> : false) : true;`;

/** @param {string} text */
const quote = (text) => JSON.stringify(text);

/**
 * A file is a string to openapi-typescript, unless it is told otherwise.
 * @param {import('openapi-typescript').SchemaObject} schema
 */
function fileAsBlob(schema) {
  const blob = ts.factory.createTypeReferenceNode('Blob');
  const orNull = ts.factory.createUnionTypeNode([blob, ts.factory.createLiteralTypeNode(ts.factory.createNull())]);
  return schema.format === 'binary' ? (Array.isArray(schema.type) ? orNull : blob) : undefined;
}

/**
 * @param {any} document
 * @param {string} types our TypeScript
 */
function schemaClaims(document, types) {
  const exported = new Set(Array.from(types.matchAll(/^export (?:interface|type) (\w+) /gm), (found) => found[1]));
  return Object.keys(document.components.schemas).flatMap((name) => {
    const own = [`${name}Interface`, `${name}Enum`, `${name}Type`, name].find((candidate) => exported.has(candidate));
    return own ? [`Same<Schemas[${quote(name)}], ours.${own}>`] : [];
  });
}

/**
 * @param {any} operation
 * @param {string} method the type of the client's
 */
function operationClaims(operation, method) {
  const theirs = `operations[${quote(operation.operationId)}]`;
  const claims = [];
  for (const [status, response] of Object.entries(operation.responses).filter(([status]) => status.startsWith('2'))) {
    for (const mediaType of Object.keys(response.content ?? {})) {
      const stream = { 'text/event-stream': `Item<Result<${method}>>['data']`, 'application/x-ndjson': `Item<Result<${method}>>` };
      const key = /^\d+$/.test(status) ? status : quote(status);
      claims.push(`Same<${theirs}['responses'][${key}]['content'][${quote(mediaType)}], ${stream[mediaType] ?? `Result<${method}>`}>`);
    }
  }
  // The client follows a redirection, and gets another operation's answer.
  if (claims.length === 0 && !operation.responses[204] && !Object.keys(operation.responses).some((status) => status.startsWith('3'))) {
    claims.push(`Result<${method}> extends void | null ? true : false`);
  }
  // The browser sends the cookies, and the client a constant. To tsc, every object has a `constructor` already.
  const isArgument = (each) => each.in !== 'cookie' && each.schema?.const === undefined && !(each.name in {});
  for (const parameter of (operation.parameters ?? []).filter(isArgument)) {
    claims.push(`Takes<Arguments<${method}>, NonNullable<${theirs}['parameters'][${quote(parameter.in)}]>, ${quote(parameter.name)}>`);
  }
  for (const [mediaType, { schema }] of Object.entries(operation.requestBody?.content ?? {})) {
    const body = `NonNullable<${theirs}['requestBody']>['content'][${quote(mediaType)}]`;
    claims.push(
      ...(/form-data|form-urlencoded/.test(mediaType)
        ? Object.keys(schema.properties).map((name) => `Takes<Arguments<${method}>, ${body}, ${quote(name)}>`)
        : [`Same<${body}, Required<Arguments<${method}>>['body'] extends infer B ? (unknown extends B ? B : Exclude<B, undefined>) : never>`]),
    );
  }
  return claims;
}

/**
 * @param {string} method
 * @param {string} template
 */
const routeOf = (method, template) => `${method.toUpperCase()} ${template.replace(/\{[^}]*\}/g, '{}') || '/'}`;

/**
 * The client's methods by their routes.
 * @param {string} client its source
 */
function methodsOf(client) {
  const methods = new Map();
  for (const [, controller, body] of client.matchAll(/^export function create(\w+)Client\(.*\n((?: .*\n|\n)*)/gm)) {
    const key = new RegExp(`(\\w+): create${controller}Client\\(`).exec(client)?.[1];
    for (const [, name, method, listed] of body.matchAll(/^ {4}([\w$]+)\([^]*?^ +return http\.send\(client, args, options, '(\w+)', ('[^']*'|\[[^\]]*\])/gm)) {
      const paths = Array.from(listed.matchAll(/'([^']*)'/g), (found) => found[1]);
      // The client may then do without a variable, which a path in OpenAPI cannot.
      const hasChoice = paths.length > 1 || listed.includes('{*');
      paths.forEach((template) => methods.set(routeOf(method, template), { type: `Client[${quote(key)}][${quote(name)}]`, hasChoice }));
    }
  }
  return methods;
}

/**
 * @param {any} document
 * @param {string} client our client's source
 */
function clientClaims(document, client) {
  const methods = methodsOf(client);
  return Object.entries(document.paths).flatMap(([template, item]) =>
    Object.entries(item)
      .filter(([, operation]) => !operation['x-overloads'])
      .flatMap(([verb, operation]) => {
        const method = methods.get(routeOf(verb, template));
        if (!method) {
          return [`false /* The client has no ${verb} ${template} */`];
        }
        const parameters = operation.parameters?.filter((each) => each.in !== 'path' || !method.hasChoice);
        return operationClaims({ ...operation, parameters }, method.type);
      }),
  );
}

/**
 * Whether openapi-typescript has no type for something in it: it cannot name a list of itself, and it gives an object with
 * a typed rest an index signature that the object's own properties break.
 * @param {any} document
 */
function isBeyondTheirTypes(document) {
  const { schemas } = document.components;
  const holds = (value, test) => typeof value === 'object' && value !== null && (test(value) || Object.values(value).some((inner) => holds(inner, test)));
  const hasKeys = (value) => Object.keys(value ?? {}).length > 0;
  const loops = (schema, seen) => {
    const name = schema.$ref?.split('/').at(-1);
    const parts = [schema.items, ...(schema.prefixItems ?? []), ...(schema.anyOf ?? [])].filter(Boolean);
    return name ? seen.includes(name) || loops(schemas[name], [...seen, name]) : parts.some((part) => loops(part, seen));
  };
  return (
    holds(schemas, (schema) => schema.type === 'object' && hasKeys(schema.properties) && hasKeys(schema.additionalProperties)) ||
    Object.entries(schemas).some(([name, schema]) => loops(schema, [name]))
  );
}

/** @param {string} folder */
async function writeProbe(folder) {
  const read = (name) => (fs.existsSync(path.join(folder, name)) ? fs.readFileSync(path.join(folder, name), 'utf8') : '');
  const document = JSON.parse(read(DOCUMENT));
  // A document describes the JSON, and not what the client decodes it to.
  if (isBeyondTheirTypes(document) || /: Date\b/.test(read('schematics.ts'))) {
    fs.writeFileSync(path.join(folder, PROBE), '');
    return { schemas: [], operations: [] };
  }
  const types = await openapiTS(structuredClone(document), { silent: true, transform: fileAsBlob, defaultNonNullable: false });
  fs.writeFileSync(path.join(folder, 'openapi-typescript.ts'), astToString(types));
  const client = read('schematics.client.ts');
  const claims = { schemas: schemaClaims(document, read('schematics.ts')), operations: client ? clientClaims(document, client) : [] };
  const lines = [...claims.schemas, ...claims.operations].map((claim, index) => `export type Claim${index} = Holds<${claim}>;`);
  fs.writeFileSync(path.join(folder, PROBE), [PRELUDE, client ? CLIENT_PRELUDE : '', ...lines, ''].join('\n'));
  return claims;
}

/** @param {string[]} folders */
function lint(folders) {
  const run = spawnSync(
    process.execPath,
    [REDOCLY, 'lint', '--extends=spec', '--format=stylish', ...folders.map((folder) => path.join(folder, DOCUMENT))],
    { encoding: 'utf8', env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', NO_COLOR: '1' } },
  );
  return run.status === 0 && !/^\s*\d+:\d+\s+warning/m.test(run.stdout) ? [] : [`redocly: ${run.stdout || run.stderr}`];
}

/** @param {string[]} folders */
function compareTypes(folders) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [], skipLibCheck: true };
  fs.writeFileSync('tsconfig.openapi.json', JSON.stringify({ compilerOptions, files: folders.map((folder) => path.join(folder, PROBE)) }));
  const run = spawnSync(process.execPath, [TSC, '--pretty', 'false', '-p', 'tsconfig.openapi.json'], { encoding: 'utf8' });
  const faults = Array.from(run.stdout.matchAll(/^(.+)\((\d+),\d+\): (error .*)/gm), ([, file, line, message]) => {
    return `${file}: ${fs.readFileSync(file, 'utf8').split('\n')[line - 1].trim()} ${message.includes('TS2344') ? '' : message}`;
  });
  return run.status === 0 || faults.length > 0 ? faults : [`tsc: ${run.stdout}${run.stderr}`];
}

const folders = process.argv.slice(2);
const compared = { schemas: 0, operations: 0 };
for (const folder of folders) {
  const claims = await writeProbe(folder);
  compared.schemas += claims.schemas.length;
  compared.operations += claims.operations.length;
}
console.log(JSON.stringify({ ...compared, faults: [...lint(folders), ...compareTypes(folders)] }));
