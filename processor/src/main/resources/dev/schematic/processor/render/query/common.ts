// The rest of this file is the same in every project.

type Names = readonly [controller: string, method: string];
type ArgsOf<Call> = Call extends (args: infer Args) => unknown ? NonNullable<Args> : never;
type DataOf<Call> = Call extends (args: never) => Promise<infer Data> ? (Data extends void ? null : Data) : never;

async function call<Client>(client: Client, method: keyof Client, args: unknown, options?: api.RequestOptions) {
  // TanStack refuses undefined as data.
  return (await (client[method] as (...given: unknown[]) => Promise<unknown>)(args, options)) ?? null;
}
