import { cloneElement, createElement, Fragment, Profiler, type ReactElement, type ReactNode } from 'react';
import { CrashBoundary } from './crash-boundary.js';
import { showsFallback, type FiberNode } from './fiber.js';
import { HostMocks, type MockRef } from './host-mocks.js';
import { findPropTypeFaults, PropTypesError } from './prop-types.js';
import { Renderer } from './renderer.js';
import { settle } from './settle.js';
import { ROOT_FRAGMENT_KEY, RootMarker, Tree } from './tree.js';

export interface MountOptions {
  /** Gives what a ref to a host element holds. It is asked once for each. Without it, such refs hold null. */
  mockRef?: MockRef;
  /** Whether each render and update checks the `propTypes` of every component. The default is true. */
  checkPropTypes?: boolean;
  /** An element, such as a provider, that gets the one under test as its child. */
  wrapper?: ReactElement;
  /** The longest that a method ending in `AndWait` waits, in milliseconds. The default is 2000. */
  timeout?: number;
}

/** One rendered tree. What goes wrong inside React is kept, and thrown by the call that caused it or by the next. */
export class Mount {
  readonly mocks: HostMocks;
  readonly timeout: number;
  /** Whether the latest wait ran out of time. */
  hasTimedOut = false;

  readonly #options: MountOptions;
  readonly #renderer: Renderer;
  #latest: { top: FiberNode; tree: Tree } | undefined;
  #failure: { error: unknown } | undefined;
  #faultsAtCrash: string[] = [];
  #crashes = 0;
  #isEmpty = true;
  #isShowing = false;

  constructor(options: MountOptions) {
    this.#options = options;
    this.timeout = options.timeout ?? 2000;
    this.mocks = new HostMocks(options.mockRef, () => this.#committedTree());
    this.#renderer = new Renderer(this.#shell(null), (element) => this.mocks.create(element));

    const { fiberRoot } = this.#renderer;
    const log = fiberRoot.onCaughtError;
    fiberRoot.onCaughtError = (error, info) =>
      info.errorBoundary instanceof CrashBoundary ? this.#crashed(error) : log(error, info);
  }

  /** The tree once React has caught up, as with a state that a timer has set since the last call. */
  get tree(): Tree {
    this.run();
    return this.#committedTree();
  }

  /** To be called inside {@link run} or {@link runAndWait}. Null unmounts. */
  show(element: ReactElement | null): void {
    this.#isEmpty = element === null;
    this.#isShowing = true;
    this.#renderer.show(this.#shell(element && this.#wrap(element)));
  }

  /** Returns whether React had work left over. */
  run(work?: () => void): boolean {
    const hadWork = this.#renderer.run(work);
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) {
      throw failure.error;
    }
    return hadWork;
  }

  async runAndWait(work: () => void): Promise<void> {
    const settling = { step: () => this.run(), isSuspended: () => this.#isSuspended() };
    this.hasTimedOut = !(await settle(() => this.run(work), settling, this.timeout));
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
  }

  #shell(content: ReactNode): ReactElement {
    // A boundary that has caught an error stays empty, so the next render gets a new one.
    return createElement(
      CrashBoundary,
      { key: this.#crashes, onCrash: () => (this.#faultsAtCrash = this.#faultsIn(this.#top.alternate)) },
      createElement(Profiler, { id: 'schematic', onRender: () => this.#committed() }, content),
    );
  }

  #wrap(element: ReactElement): ReactElement {
    const isBareFragment = element.type === Fragment && element.key === null;
    const root = createElement(RootMarker, null, isBareFragment ? cloneElement(element, { key: ROOT_FRAGMENT_KEY }) : element);
    return this.#options.wrapper ? cloneElement(this.#options.wrapper, undefined, root) : root;
  }

  get #top(): FiberNode {
    return this.#renderer.fiberRoot.current;
  }

  #committedTree(): Tree {
    if (this.#latest?.top !== this.#top) {
      this.#latest = { top: this.#top, tree: new Tree(insideShell(this.#top)) };
    }
    return this.#latest.tree;
  }

  #committed(): void {
    this.#latest = undefined;
    this.#isShowing = false;
    const faults = this.#isEmpty || this.#failure ? [] : this.#faultsIn(this.#top);
    if (faults.length > 0) {
      this.fail(new PropTypesError(faults));
    }
  }

  /** Wrong props often make a component throw, and are then the better explanation. */
  #crashed(error: unknown): void {
    this.#crashes++;
    this.#latest = undefined;
    this.#isShowing = false;
    this.fail(this.#faultsAtCrash.length > 0 ? new PropTypesError(this.#faultsAtCrash, { cause: error }) : error);
  }

  #faultsIn(top: FiberNode | null): string[] {
    const isChecked = this.#options.checkPropTypes ?? true;
    return isChecked ? findPropTypeFaults(new Tree(insideShell(top), { includesHidden: true })) : [];
  }

  /** With no `Suspense` above a component that suspends, React commits nothing. */
  #isSuspended(): boolean {
    return this.#isShowing || this.#committedTree().nodes.some((node) => showsFallback(node.fiber));
  }
}

/** The shell's profiler, below React's root and the boundary. */
function insideShell(top: FiberNode | null): FiberNode | null | undefined {
  return top?.child?.child;
}
