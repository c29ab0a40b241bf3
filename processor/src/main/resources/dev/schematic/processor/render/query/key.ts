type KeyOf<Args> = Args;

function keyOf(args: unknown): unknown {
  return args;
}
