type Sent = Array<[name: string, value: string | Blob]>;

/** The arguments that the client was called with; undefined if the request is for another endpoint. */
async function argumentsOf(request: Request, baseUrl: string, endpoint: http.Endpoint, { sharesRoute }: Details) {
  const url = new URL(request.url);
  const has = (place: string) => endpoint.parameters.some((parameter) => parameter.place === place);
  const isForm = /^multipart\/form-data|x-www-form-urlencoded/.test(request.headers.get('Content-Type') ?? '');
  const body = has('body') ? await request.clone().blob() : undefined;
  const sent: Record<http.Parameter['place'], Sent> = {
    path: variablesOf(url.origin + url.pathname, baseUrl, endpoint.paths),
    query: entriesOf(url.searchParams),
    header: entriesOf(request.headers),
    form: has('form') && isForm ? entriesOf(await request.clone().formData()) : [],
    body: [],
  };
  const args: Array<[string, unknown]> = [];
  for (const parameter of endpoint.parameters) {
    const { place, style } = parameter;
    const name = place === 'header' ? parameter.name.toLowerCase() : parameter.name;
    const own: Sent = place === 'body' && body?.size ? [[name, body]] : sent[place];
    const others = endpoint.parameters.filter((other) => other !== parameter && other.place === place).map((other) => other.name);
    const value = await argumentOf(parameter, name, style === http.asEntries ? own.filter(([key]) => !others.includes(key)) : own);
    const isMissing = value === undefined && parameter.required && sharesRoute;
    if (parameter.value === undefined ? isMissing || (place === 'path' && Number.isNaN(value)) : value !== parameter.value) {
      return undefined;
    }
    if (value !== undefined && parameter.value === undefined) {
      args.push([parameter.key ?? parameter.name, value]);
    }
  }
  return Object.fromEntries(args);
}

function variablesOf(url: string, baseUrl: string, paths: string[]): Sent {
  for (const path of paths) {
    const found = new RegExp(patternOf(baseUrl, path, '')).exec(url);
    if (found) {
      return [...path.matchAll(/\{\*?([^}]*)\}/g)].flatMap(([, name = ''], index): Sent => {
        const value = found[index + 1];
        return value ? [[name, decodeURIComponent(value)]] : [];
      });
    }
  }
  return [];
}

function entriesOf(list: { forEach(each: (value: string | Blob, name: string) => void): void }): Sent {
  const entries: Sent = [];
  list.forEach((value, name) => entries.push([name, value]));
  return entries;
}

/** Undoes what the field's style has made of it. */
async function argumentOf(field: http.Field & Partial<http.Parameter>, name: string, sent: Sent): Promise<unknown> {
  const { style } = field;
  const values = sent.filter(([key]) => key === name).map(([, value]) => value);
  const subscripts = sent.flatMap(([key]) => (key.startsWith(`${name}[`) ? key.slice(name.length + 1, key.lastIndexOf(']')) : []));
  const objectOf = async (members: Array<[key: string, field: http.Field, name: string]>) => {
    const entries = await Promise.all(members.map(async ([key, inner, under]) => [key, await argumentOf(inner, under, sent)]));
    const given = entries.filter(([, value]) => value !== undefined);
    return given.length > 0 || field.required ? Object.fromEntries(given) : undefined;
  };
  const item = { name, ...(field.type && { type: field.type }) };
  switch (style) {
    case http.asEntries:
      return objectOf(sent.map(([key]) => [key, item, key]));
    case http.asMap:
      return objectOf(subscripts.map((key) => [key, item, `${name}[${key}]`]));
    case http.asIndexed:
      return subscripts.length ? Promise.all(subscripts.map((index) => argumentOf(item, `${name}[${index}]`, sent))) : undefined;
    case http.asObject:
      // An object may hold one of its own kind, so its fields are looked at only where some were sent.
      return objectOf((sent.some(([key]) => key.startsWith(`${name}.`)) ? (field.fields?.() ?? []) : []).map((inner) => [inner.key ?? inner.name, inner, `${name}.${inner.name}`]));
    case http.asObjects: {
      const indexes = [...new Set(subscripts.map((subscript) => parseInt(subscript)))];
      return indexes.length ? Promise.all(indexes.map((index) => argumentOf({ ...field, style: http.asObject }, `${name}[${index}]`, sent))) : undefined;
    }
  }
  const read = await Promise.all(values.map((value) => (typeof value === 'string' || field.type === 'file' ? value : value.text())));
  const [first] = read;
  if (first === undefined) {
    return undefined;
  }
  if (style === http.asJson) {
    return http.parseJson(String(first), { codec: field.codec, decimals: true, doubles: [''] });
  }
  const items = style === http.asList && read.length === 1 ? String(first).split(',').filter(Boolean) : read;
  const typed = items.map((each) => typedAs(field.type, each));
  return style === http.asList || typed.length > 1 ? typed : typed[0];
}

/** Text that is no number gives `NaN`. */
function typedAs(type: http.Field['type'], value: string | Blob): unknown {
  switch (type) {
    case 'number':
      return Number(value);
    case 'bigint':
      return /^-?\d+$/.test(String(value)) ? BigInt(String(value)) : NaN;
    case 'boolean':
      return value === 'true';
    case 'date':
      return new Date(String(value));
    default:
      return value;
  }
}
