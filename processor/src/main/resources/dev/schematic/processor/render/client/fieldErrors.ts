/** Messages by the path of a field in the JSON, such as `items[0].zip_code`. Those about the whole are under `''`. */
export type FieldErrors = { [path: string]: string[] | undefined };

/**
 * What the server has against the fields of a request. It reads Spring Boot's own error body and a `ProblemDetail` that
 * lists errors. For anything else, the result is empty.
 */
export function fieldErrors(error: unknown): FieldErrors {
  // Without a prototype, a field named `constructor` has no messages until it is given one.
  const found: FieldErrors = Object.create(null);
  if (error instanceof ApiError && isRecord(error.body)) {
    const { body } = error;
    const isProblem = error.problem !== undefined || (body['status'] === error.status && 'title' in body);
    const isBootError = body['status'] === error.status && 'error' in body && 'timestamp' in body;
    // A mapper without Spring's mix-in leaves a problem's extensions under `properties`.
    const members = withPlainNames(isRecord(body['properties']) ? { ...body['properties'], ...body } : body);
    const names = isProblem ? ['errors', 'fielderrors', 'validationerrors', 'violations', 'invalidparams'] : ['errors'];
    const lists = isProblem || isBootError ? names.map((name) => members[name]) : [];
    for (const [path, message] of lists.flatMap((list) => complaintsIn(list, refused.get(error) ?? []))) {
      (found[path] ??= []).push(message);
    }
  }
  return found;
}

type Complaint = [path: string, message: string];

function complaintsIn(list: unknown, parameters: Parameter[]): Complaint[] {
  if (Array.isArray(list)) {
    return list.filter(isRecord).flatMap((entry) => complaintOf(withPlainNames(entry), parameters));
  }
  const entries = isRecord(list) ? Object.entries(list) : [];
  const complaints = entries.flatMap(([field, messages]) =>
    [messages].flat().map((message) => [pathInRequest(field, undefined, parameters), message]),
  );
  return complaints.every((pair): pair is Complaint => typeof pair[1] === 'string') ? complaints : [];
}

function complaintOf(entry: Record<string, unknown>, parameters: Parameter[]): Complaint[] {
  const text = (...names: string[]) =>
    names.map((name) => entry[name]).find((value): value is string => typeof value === 'string');
  const message = text('defaultmessage', 'message', 'detail', 'reason');
  const field = text('field', 'propertypath', 'property') ?? ('reason' in entry ? text('name') : undefined);
  const object = text('objectname');
  const pointer = text('pointer');
  let path: string | undefined;
  if (field !== undefined) {
    path = pathInRequest(field, object, parameters);
  } else if (pointer !== undefined) {
    path = pathOfPointer(pointer);
  } else if (object !== undefined) {
    path = '';
  } else if (Array.isArray(entry['codes'])) {
    // Spring names a handler's parameter only in a code, such as `Max.shopController#find.pageSize`.
    const java = /#.*\.(.+)$/.exec(entry['codes'][0])?.[1];
    const parameter = parameters.find((candidate) => (candidate.java ?? candidate.name) === java);
    path = parameter && parameter.place !== 'body' ? (parameter.key ?? parameter.name) : '';
  }
  return message === undefined || path === undefined ? [] : [[path, message]];
}

/** Spring names the object that it validated, which tells the JSON parts of a form apart. */
function pathInRequest(field: string, object: string | undefined, parameters: Parameter[]): string {
  const documents = parameters.filter((parameter) => parameter.style === asJson);
  const document = documents.length === 1 ? documents[0] : documents.find((part) => part.name === object);
  return pathInJson(field, document?.names?.());
}

/** Renames the steps of a Java path, and keeps its indexes and keys. What no table lists has one name in both. */
function pathInJson(path: string, names: JsonNames | undefined): string {
  const [indexes = ''] = /^(\[[^\]]*\])*\.?/.exec(path) ?? [];
  const rest = path.slice(indexes.length);
  const step = names?.find(([java]) => rest.startsWith(java) && /^($|[.[])/.test(rest.slice(java.length)));
  if (!step) {
    return path;
  }
  const [java, json, inner] = step;
  return indexes + json + pathInJson(rest.slice(java.length), inner?.());
}

/** A JSON Pointer has the JSON's names already. */
function pathOfPointer(pointer: string): string | undefined {
  try {
    const [root, ...steps] = (pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer).split('/');
    const names = steps.map((step) => step.replace(/~1/g, '/').replace(/~0/g, '~'));
    const path = names.map((name) => (/^\d+$/.test(name) ? `[${name}]` : `.${name}`)).join('');
    return root === '' ? path.replace(/^\./, '') : undefined;
  } catch {
    return undefined;
  }
}

/** Undoes any naming strategy: `defaultMessage` and `default_message` both become `defaultmessage`. */
function withPlainNames(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name.replace(/[-_.]/g, '').toLowerCase(), value]));
}
