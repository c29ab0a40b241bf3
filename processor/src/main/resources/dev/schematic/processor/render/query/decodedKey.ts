type KeyOf<Args> = Args extends bigint | Date ? string : Args extends object ? { [Name in keyof Args]: KeyOf<Args[Name]> } : Args;

/** TanStack cannot hash a bigint, and takes any two dates for a match, so a key holds them as text. */
function keyOf(args: unknown): unknown {
  if (typeof args === 'bigint' || args instanceof Date) {
    return args instanceof Date ? args.toJSON() : String(args);
  }
  if (Array.isArray(args)) {
    return args.map(keyOf);
  }
  const isPlain = typeof args === 'object' && args !== null && !('toJSON' in args);
  return isPlain ? Object.fromEntries(Object.entries(args).map(([name, value]) => [name, keyOf(value)])) : args;
}
