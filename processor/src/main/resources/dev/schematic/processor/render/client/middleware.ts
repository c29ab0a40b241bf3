/** Stands between the client and `fetch`. It may change the request or the response, and call `next` any number of times. */
export type Middleware = (request: Request, next: (request: Request) => Promise<Response>) => Response | Promise<Response>;

/** Outside a browser, a `Request` needs a whole URL. `fetch` is never given this origin. */
const NO_ORIGIN = 'http://relative.invalid';

/** Node stops passing on an abort once a `Request` has been collected. */
const retained = /* @__PURE__ */ new WeakMap<Response, Request[]>();

async function through(middleware: readonly Middleware[], transport: Fetch, url: string, init: RequestInit) {
  let first: Request;
  try {
    first = new Request(url, init);
  } catch {
    first = new Request(new URL(url, NO_ORIGIN), init);
  }
  const requests: Request[] = [];
  const pass = async (given: Request, index: number): Promise<Response> => {
    // With a copy, the caller can send its request again.
    const request = new Request(given.clone(), { signal: given.signal });
    requests.push(given, request);
    const step = middleware[index];
    if (step) {
      return step(request, (next) => pass(next, index + 1));
    }
    const { method, headers, signal, credentials, cache, redirect, mode } = request;
    const bytes = await request.blob();
    const body = typeof init.body === 'string' && init.body === (await bytes.text()) ? init.body : bytes.size ? bytes : null;
    const target = request.url === first.url ? url : request.url.replace(NO_ORIGIN, '');
    return transport(target, { ...init, method, headers, signal, credentials, cache, redirect, mode, body });
  };
  const response = await pass(first, 0);
  retained.set(response, requests);
  return response;
}
