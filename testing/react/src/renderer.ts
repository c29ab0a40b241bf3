import type { ReactElement } from 'react';
import TestRenderer from 'react-test-renderer';
import type { FiberNode } from './fiber.js';
import { PendingWork } from './pending-work.js';
import { drainWork, holdWork } from './work-queue.js';

const NO_TIMEOUT = -1;

interface FiberRoot {
  readonly current: FiberNode;
  readonly pendingLanes: number;
  readonly suspendedLanes: number;
  readonly pingedLanes: number;
  readonly timeoutHandle: unknown;
  onCaughtError: (error: unknown, info: { errorBoundary?: unknown }) => void;
}

interface Internals {
  readonly root: { readonly _fiber: { readonly return: { readonly stateNode: FiberRoot } } };
  unstable_flushSync(work: () => void): void;
  update(element: ReactElement): void;
}

/** A handler or an effect may use an Element, but React cannot be entered twice. */
let isWorking = false;

/** Drives `react-test-renderer`, so that React is at rest after each call. */
export class Renderer {
  readonly fiberRoot: FiberRoot;
  readonly #internals: Internals;
  #shown: ReactElement;

  /** @param shell a component, which has to stay at the top */
  constructor(shell: ReactElement, createNodeMock: (element: ReactElement) => unknown) {
    if (process.env.NODE_ENV === 'production') {
      throw new Error('NODE_ENV is "production", where React and prop-types check nothing. Set it to "test".');
    }
    const release = holdWork();
    try {
      this.#shown = shell;
      this.#internals = create(shell, createNodeMock);
      this.run(() => this.show(shell));
    } finally {
      release();
    }
    this.fiberRoot = this.#internals.root._fiber.return.stateNode;
  }

  /** To be called inside {@link run}. */
  show(element: ReactElement): void {
    this.#shown = element;
    this.#internals.update(element);
  }

  /** Does the work as one batch, and all that React has to do. Returns whether React had any left from before. */
  run(work?: () => void): boolean {
    if (isWorking) {
      work?.();
      return false;
    }
    const release = holdWork();
    isWorking = true;
    try {
      const hadWork = PendingWork.followInAll(drainWork);
      if (work) {
        this.#flush(work);
      } else if (this.#isBehind()) {
        // An update that changes nothing makes React move its work from its own scheduler to the queue.
        this.#flush(() => this.show(this.#shown));
      }
      return hadWork;
    } finally {
      isWorking = false;
      release();
    }
  }

  #flush(work: () => void): void {
    try {
      this.#internals.unstable_flushSync(work);
    } finally {
      drainWork();
    }
  }

  /** Whether an update from outside our calls waits to be rendered, or to be shown in place of a fallback. */
  #isBehind(): boolean {
    const { pendingLanes, suspendedLanes, pingedLanes, timeoutHandle } = this.fiberRoot;
    return (pendingLanes & (~suspendedLanes | pingedLanes)) !== 0 || timeoutHandle !== NO_TIMEOUT;
  }
}

/** React Native's flag is the one way to ask for no notice of deprecation in every test. */
function create(element: ReactElement, createNodeMock: (element: ReactElement) => unknown): Internals {
  const flags = globalThis as { IS_REACT_NATIVE_TEST_ENVIRONMENT?: unknown };
  const options = { createNodeMock, unstable_isConcurrent: true };
  const before = flags.IS_REACT_NATIVE_TEST_ENVIRONMENT;
  flags.IS_REACT_NATIVE_TEST_ENVIRONMENT = true;
  try {
    return TestRenderer.create(element, options) as unknown as Internals;
  } finally {
    flags.IS_REACT_NATIVE_TEST_ENVIRONMENT = before;
  }
}
