/** The part of React's own record of an element that has stayed the same through React 19. */
export interface FiberNode {
  readonly tag: number;
  readonly key: string | null;
  /** As it was written, with any `memo` or `lazy` around it. */
  readonly elementType: unknown;
  readonly type: unknown;
  readonly pendingProps: unknown;
  readonly memoizedProps: unknown;
  readonly memoizedState: unknown;
  readonly stateNode: unknown;
  readonly ref: unknown;
  readonly return: FiberNode | null;
  readonly child: FiberNode | null;
  readonly sibling: FiberNode | null;
  /** React keeps two fibers for an element, and they take turns. */
  readonly alternate: FiberNode | null;
}

export const FiberTag = { class: 1, text: 6, fragment: 7, suspense: 13, memo: 14, offscreen: 22 } as const;

/** Whether the fiber holds what a `Suspense` or an `Activity` hides. */
export function hidesChildren(fiber: FiberNode): boolean {
  return fiber.tag === FiberTag.offscreen && fiber.memoizedState !== null;
}

export function showsFallback(fiber: FiberNode): boolean {
  return fiber.tag === FiberTag.suspense && fiber.memoizedState !== null;
}

/** A `memo` may or may not have a second fiber for the component inside it. */
export function insideMemo(fiber: FiberNode): FiberNode {
  return fiber.tag === FiberTag.memo && fiber.child ? insideMemo(fiber.child) : fiber;
}
