import { Fragment, type ReactNode } from 'react';
import { defaultPropsOf, nameOf } from './component.js';
import { FiberTag, hidesChildren, insideMemo, type FiberNode } from './fiber.js';

/** An element as it is at one moment. */
export interface TestNode {
  /** As it was written: a host element's name, or the component with any `memo` or `lazy` around it. */
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Readonly<Record<string, unknown>>;
  /** The instance of a class component, and otherwise null. */
  readonly instance: unknown;
  readonly parent: TestNode | null;
  readonly children: readonly (TestNode | string)[];
}

/** React keeps no trace of a fragment without a key, so the one under test is lent this. */
export const ROOT_FRAGMENT_KEY = 'schematic-root';

/** Marks where the wrapper ends and the element under test begins. */
export function RootMarker({ children }: { children?: ReactNode }): ReactNode {
  return children;
}

export class TreeNode implements TestNode {
  readonly fiber: FiberNode;
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Readonly<Record<string, unknown>>;
  readonly parent: TreeNode | null;
  readonly children: (TreeNode | string)[] = [];

  constructor(fiber: FiberNode, parent: TreeNode | null) {
    const isFragment = fiber.tag === FiberTag.fragment;
    this.fiber = fiber;
    this.parent = parent;
    this.type = isFragment ? Fragment : fiber.elementType;
    this.key = fiber.key === ROOT_FRAGMENT_KEY ? null : fiber.key;
    // Unlike memoizedProps, these are also there for a component that has thrown.
    this.props = isFragment ? { children: fiber.pendingProps } : withDefaults(fiber.pendingProps, this.type);
  }

  get name(): string {
    return nameOf(this.type);
  }

  get isHost(): boolean {
    return typeof this.type === 'string';
  }

  get instance(): unknown {
    const inner = insideMemo(this.fiber);
    return inner.tag === FiberTag.class ? inner.stateNode : null;
  }

  get text(): string {
    return this.children.map((child) => (typeof child === 'string' ? child : child.text)).join('');
  }

  /** From the top of the tree down to this. */
  get path(): TreeNode[] {
    return [...(this.parent?.path ?? []), this];
  }

  /** The matches among this and all below it, in the order of the document. */
  collect(matches: (node: TreeNode) => boolean, insideMatches = true, into: TreeNode[] = []): TreeNode[] {
    const isMatch = matches(this);
    if (isMatch) {
      into.push(this);
    }
    for (const child of isMatch && !insideMatches ? [] : this.children) {
      if (typeof child !== 'string') {
        child.collect(matches, insideMatches, into);
      }
    }
    return into;
  }
}

function withDefaults(given: unknown, type: unknown): Record<string, unknown> {
  const props = given as Record<string, unknown>;
  const missing = Object.entries(defaultPropsOf(type) ?? {}).filter(([name]) => props[name] === undefined);
  return missing.length === 0 ? props : { ...props, ...Object.fromEntries(missing) };
}

/** Whether the user wrote it. The others are React's own, as for an array of children. */
function isElement(fiber: FiberNode): boolean {
  if (fiber.tag === FiberTag.fragment) {
    return fiber.key !== null;
  }
  return fiber.elementType !== null && fiber.tag !== FiberTag.offscreen;
}

/** The elements below a fiber, as they are at one moment. */
export class Tree {
  /** The element under test, unless it is not shown. */
  root: TreeNode | undefined;
  readonly #byFiber = new Map<FiberNode, TreeNode>();
  readonly #includesHidden: boolean;

  constructor(top: FiberNode | null | undefined, { includesHidden = false } = {}) {
    this.#includesHidden = includesHidden;
    if (top) {
      this.#addChildren(top, null);
    }
  }

  /** In the order of the document. */
  get nodes(): TreeNode[] {
    return [...this.#byFiber.values()];
  }

  /** @param fiber from this moment or an earlier one */
  nodeOf(fiber: FiberNode): TreeNode | undefined {
    return this.#byFiber.get(fiber) ?? (fiber.alternate ? this.#byFiber.get(fiber.alternate) : undefined);
  }

  #addChildren(holder: FiberNode, parent: TreeNode | null): void {
    for (let fiber = holder.child; fiber; fiber = fiber.sibling) {
      if (fiber.tag === FiberTag.text) {
        parent?.children.push(String(fiber.pendingProps));
      } else if (fiber.elementType === RootMarker) {
        this.#addChildren(fiber, parent);
        this.root = fiber.child ? this.nodeOf(fiber.child) : undefined;
      } else if (isElement(fiber)) {
        const node = new TreeNode(fiber, parent);
        this.#byFiber.set(fiber, node);
        parent?.children.push(node);
        this.#addChildren(insideMemo(fiber), node);
      } else if (this.#includesHidden || !hidesChildren(fiber)) {
        this.#addChildren(fiber, parent);
      }
    }
  }
}
