/** Gives the options of `useMutation`, whose `mutate` takes the endpoint's arguments. */
export interface EndpointMutation<Name extends Names, Args, Data> {
  (options?: api.RequestOptions): {
    mutationKey: Name;
    mutationFn: (args: {} extends Args ? Args | void : Args) => Promise<Data>;
  };
}

function mutation<Client, const Controller extends string, const Method extends keyof Client & string>(
  client: Client,
  controller: Controller,
  method: Method,
) {
  return ((options?: api.RequestOptions) => ({
    mutationKey: [controller, method],
    mutationFn: (args: unknown) => call(client, method, args, options),
  })) as unknown as EndpointMutation<readonly [Controller, Method], ArgsOf<Client[Method]>, DataOf<Client[Method]>>;
}
