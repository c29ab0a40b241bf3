import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { debugTree, type DebugOptions } from './debug.js';
import { Element } from './element.js';
import { formatValue } from './format-value.js';
import { Mount, type MountOptions } from './mount.js';

export type RenderOptions = MountOptions;

/** New props to merge into the root's, and new children if any are given. */
type Change<Props> = [props?: Partial<Props>, children?: ReactNode];

export interface Result<Props = Record<string, unknown>> {
  /** The element that was rendered, also after `rerender`. */
  readonly root: Element<Props>;
  /** Renders the root again, with these props changed. */
  readonly update: (...change: Change<Props>) => void;
  readonly updateAndWait: (...change: Change<Props>) => Promise<void>;
  /** Renders another element in the root's place. One of the same type and key keeps the state. */
  readonly rerender: <Next = Props>(element: ReactElement) => Element<Next>;
  readonly rerenderAndWait: <Next = Props>(element: ReactElement) => Promise<Element<Next>>;
  readonly unmount: () => void;
  /** Prints and returns the tree, as JSX. */
  readonly debug: (options?: DebugOptions) => string;
}

/** Renders the element, runs its effects, and checks the `propTypes` of every component. */
export function render<Props = Record<string, unknown>>(element: ReactElement, options: RenderOptions = {}): Result<Props> {
  const result = prepare<Props>(element, options);
  try {
    result.rerender(element);
  } catch (error) {
    abandon(result, error);
  }
  return result;
}

/** As {@link render}, and waits for the promises that this starts, and for `Suspense`. */
export async function renderAndWait<Props = Record<string, unknown>>(
  element: ReactElement,
  options: RenderOptions = {},
): Promise<Result<Props>> {
  const result = prepare<Props>(element, options);
  await result.rerenderAndWait(element).catch((error: unknown) => abandon(result, error));
  return result;
}

/** The caller never gets this tree, so nobody else could stop its effects. */
function abandon({ unmount }: Pick<Result, 'unmount'>, error: unknown): never {
  try {
    unmount();
  } catch {
    // The first error explains this one.
  }
  throw error;
}

function prepare<Props>(first: ReactElement, options: RenderOptions): Result<Props> {
  const mount = new Mount(options);
  let current = first;
  let isUnmounted = false;

  const rootAs = <As>() => new Element<As>(mount, (tree) => tree.root, () => current.type);
  const root = rootAs<Props>();

  function show(element: ReactElement): void {
    if (isUnmounted) {
      throw new Error(`${root.name(true)} has been unmounted. Call render for a new tree.`);
    }
    if (!isValidElement(element)) {
      throw new TypeError(`Expected an element, such as <App />, but got ${formatValue(element, 5)}.`);
    }
    current = element;
    mount.show(element);
  }

  function change(...[props, ...children]: Change<Props>): void {
    // Other libraries' `update` takes an element, whose fields must not become props.
    show(isValidElement(props) ? props : cloneElement(current, props, ...children.filter((child) => child !== undefined)));
  }

  return {
    root,
    update(...given) {
      mount.run(() => change(...given));
    },
    updateAndWait: (...given) => mount.runAndWait(() => change(...given)),
    rerender(element) {
      mount.run(() => show(element));
      return rootAs();
    },
    async rerenderAndWait(element) {
      await mount.runAndWait(() => show(element));
      return rootAs();
    },
    unmount() {
      isUnmounted = true;
      mount.run(() => mount.show(null));
    },
    debug: (debugOptions) => debugTree(mount.tree.root, debugOptions),
  };
}
