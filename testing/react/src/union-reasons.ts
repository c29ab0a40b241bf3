const UNION_FAULT = /^Invalid prop `(.*)` supplied to `[^`]*`(?:, expected one of type \[.*\])?\.$/;

/**
 * Why each member of a `oneOfType` refused the value; or nothing, for another kind of fault. Of a union of shapes,
 * `prop-types` says neither what was expected nor which property is wrong.
 */
export function explainUnion(verdict: unknown, validateAgain: () => void): string[] {
  const { message } = verdict as { message?: unknown };
  const path = typeof message === 'string' ? UNION_FAULT.exec(message)?.[1] : undefined;
  if (path === undefined) {
    return [];
  }
  const isAboutValue = (reason: string) => ['`', '.', '['].some((next) => reason.includes(`\`${path}${next}`));
  const reasons = overhearMessages(Object.getPrototypeOf(verdict) as object, validateAgain);
  return [...new Set(reasons)].filter((reason) => reason !== message && isAboutValue(reason));
}

/** A union neither shows its members nor keeps their errors. But each of those is made by assigning its `message`. */
function overhearMessages(errorPrototype: object, work: () => void): string[] {
  const messages: string[] = [];
  const original = Object.getOwnPropertyDescriptor(errorPrototype, 'message');
  if (!original?.configurable) {
    return messages;
  }
  Object.defineProperty(errorPrototype, 'message', {
    configurable: true,
    get: () => '',
    set(this: object, value: unknown) {
      messages.push(String(value));
      Object.defineProperty(this, 'message', { ...original, value });
    },
  });
  try {
    work();
  } finally {
    Object.defineProperty(errorPrototype, 'message', original);
  }
  return messages;
}
