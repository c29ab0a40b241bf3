/** What `fetch` takes for the requests of a query. The signal is TanStack's. */
export type QueryRequestOptions = Omit<api.RequestOptions, 'signal'>;

/** Gives the options of `useQuery`, `useSuspenseQuery`, `fetchQuery` and the like. */
export interface EndpointQuery<Name extends Names, Args, Data> {
  (...given: Given<Args>): { queryKey: DataTag<readonly [...Name, KeyOf<Args>], Data>; queryFn: Load<Data> };
  (
    args: Args | SkipToken,
    options?: QueryRequestOptions,
  ): { queryKey: DataTag<readonly [...Name, KeyOf<Args> | null], Data>; queryFn: Load<Data> | SkipToken };
}

type Load<Data> = (context: { signal: AbortSignal }) => Promise<Data>;
type Given<Args> = {} extends Args
  ? [args?: Args, options?: QueryRequestOptions]
  : [args: Args, options?: QueryRequestOptions];

function query<Client, const Controller extends string, const Method extends keyof Client & string>(
  client: Client,
  controller: Controller,
  method: Method,
) {
  return ((args: object | SkipToken = {}, options?: QueryRequestOptions) => ({
    // Knowing skipToken by its kind spares this file an import at run time.
    queryKey: [controller, method, typeof args === 'symbol' ? null : keyOf(args)],
    queryFn:
      typeof args === 'symbol'
        ? args
        : ({ signal }: { signal: AbortSignal }) => call(client, method, args, { ...options, signal }),
  })) as unknown as EndpointQuery<readonly [Controller, Method], ArgsOf<Client[Method]>, DataOf<Client[Method]>>;
}
