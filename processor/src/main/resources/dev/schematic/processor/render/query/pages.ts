/** Gives the options of `useInfiniteQuery` and its kin. They start at the page in the arguments, or else the first. */
export interface EndpointPages<Name extends Names, Args, Data> {
  (...given: Given<Args>): PagesOptions<readonly [...Name, KeyOf<Args>, 'infinite'], Data, never>;
  (
    args: Args | SkipToken,
    options?: QueryRequestOptions,
  ): PagesOptions<readonly [...Name, KeyOf<Args> | null, 'infinite'], Data, SkipToken>;
}

export interface PagesOptions<Key, Data, Skip> {
  queryKey: DataTag<Key, InfiniteData<Data, number>>;
  queryFn: ((context: { signal: AbortSignal; pageParam: number }) => Promise<Data>) | Skip;
  initialPageParam: number;
  getNextPageParam: (last: Data, all: Data[], lastNumber: number) => number | undefined;
  getPreviousPageParam: (first: Data, all: Data[], firstNumber: number) => number | undefined;
}

interface Paging {
  /** The argument that takes a page's number. */
  page: string;
  first: number;
  /** The path in an answer to whether it is the last page, or to the number of pages. */
  end: string[];
  /** The argument takes the position of the last item so far, in place of a page's number. */
  scrolls?: boolean;
}

function pages<Client, const Controller extends string, const Method extends keyof Client & string>(
  client: Client,
  controller: Controller,
  method: Method,
  { page, first, end, scrolls }: Paging,
) {
  // Pages are counted from the request: an answer's own number starts at 0 even where requests start at 1.
  const getNextPageParam = (last: unknown, _all: unknown, number: number) => {
    const at = (path: string[]) => path.reduce((value, name) => (value as Record<string, unknown> | null | undefined)?.[name], last);
    const mark = at(end);
    const step = scrolls ? Number(at([...end.slice(0, -1), 'content', 'length'])) : 1;
    return step > 0 && (typeof mark === 'number' ? number - first + 1 < mark : mark === false) ? number + step : undefined;
  };
  return ((args: Record<string, unknown> | SkipToken = {}, options?: QueryRequestOptions) => ({
    // The pages are other data than one page, so their key differs.
    queryKey: [controller, method, typeof args === 'symbol' ? null : keyOf(args), 'infinite'],
    queryFn:
      typeof args === 'symbol'
        ? args
        : ({ signal, pageParam }: { signal: AbortSignal; pageParam: number }) =>
            call(client, method, { ...args, [page]: pageParam < 0 ? args[page] : pageParam }, { ...options, signal }),
    initialPageParam: Math.max(first, Number((typeof args === 'symbol' ? null : args[page]) ?? first)),
    getNextPageParam,
    getPreviousPageParam: (_first: unknown, _all: unknown, number: number) => (number > first && !scrolls ? number - 1 : undefined),
  })) as unknown as EndpointPages<readonly [Controller, Method], ArgsOf<Client[Method]>, DataOf<Client[Method]>>;
}
