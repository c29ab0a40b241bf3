import type { ComponentProps, ElementType, JSX, SyntheticEvent } from 'react';
import { nameOf } from './component.js';
import { debugTree, type DebugOptions } from './debug.js';
import { dispatchEvent, type DispatchOptions } from './dispatch.js';
import type { AnyHostProps, EventOf, EventOptions, EventType } from './event.js';
import { formatValue } from './format-value.js';
import type { Mount } from './mount.js';
import { whereProps, whereType, type Predicate } from './predicates.js';
import { refOf } from './ref.js';
import type { Tree, TreeNode } from './tree.js';

export interface QueryOptions {
  /** Whether to go on searching inside a match. The default is true. */
  deep?: boolean;
}

type HostName = keyof JSX.IntrinsicElements;
type PropsOf<Type extends ElementType> = Type extends HostName
  ? JSX.IntrinsicElements[Type] & Record<`data-${string}`, unknown>
  : ComponentProps<Type>;

/** A component has no handlers to dispatch to. */
type ElementOf<Type extends ElementType> = Element<PropsOf<Type>, Type extends HostName ? PropsOf<Type> : unknown>;

type EventFor<Handler> = SyntheticEvent | EventOptions<EventOf<Handler>>;

/**
 * An element of the rendered tree. It always shows the tree as it is now. A search covers the element and all below it.
 *
 * @typeParam HostProps where the names of the handlers come from
 */
export class Element<Props = Record<string, unknown>, HostProps = AnyHostProps> {
  readonly #mount: Mount;
  readonly #locate: (tree: Tree) => TreeNode | undefined;
  readonly #type: () => unknown;

  /** @internal */
  constructor(mount: Mount, locate: (tree: Tree) => TreeNode | undefined, type: () => unknown) {
    this.#mount = mount;
    this.#locate = locate;
    this.#type = type;
  }

  get props(): Readonly<Props> {
    return this.#node.props as Props;
  }

  /** All the text below the element. */
  text(): string {
    return this.#node.text;
  }

  /** `Button`, or with `jsx` `<Button />`. */
  name(jsx = false): string {
    const name = nameOf(this.#type());
    return jsx ? `<${name} />` : name;
  }

  toString(): string {
    return this.name(true);
  }

  /** Prints and returns the element and all below it, as JSX. */
  debug(options?: DebugOptions): string {
    return debugTree(this.#node, options);
  }

  /** The elements of that type that have those props. */
  find<Type extends ElementType>(type: Type, props?: Partial<PropsOf<Type>>): ElementOf<Type>[] {
    if (type === undefined || type === null) {
      throw new TypeError(`Cannot find ${String(type)}. Give a host element's name or a component, and check its import.`);
    }
    const conditions = [whereType(type), whereProps(props ?? {})];
    return this.#search((node, fiber) => conditions.every((holds) => holds(node, fiber)), true);
  }

  /** One of the elements that {@link find} gives. Throws if there is none at that place. */
  findAt<Type extends ElementType>(type: Type, at: 'first' | 'last' | number, props?: Partial<PropsOf<Type>>): ElementOf<Type> {
    const found = this.find(type, props);
    const element = typeof at === 'number' ? found[at] : { first: found.at(0), last: found.at(-1) }[at];
    if (!element) {
      const sought = describe(type, props);
      throw this.#notFound(typeof at === 'number' ? `${sought} at index ${at}` : `the ${at} ${sought}`, found.length);
    }
    return element;
  }

  /** The only element that {@link find} gives. Throws if there is none, or more than one. */
  findOne<Type extends ElementType>(type: Type, props?: Partial<PropsOf<Type>>): ElementOf<Type> {
    const found = this.find(type, props);
    if (!found[0] || found.length > 1) {
      throw this.#notFound(`one ${describe(type, props)}`, found.length);
    }
    return found[0];
  }

  /** The elements for which the predicate holds. */
  query<Found = Record<string, unknown>>(predicate: Predicate, { deep = true }: QueryOptions = {}): Element<Found>[] {
    return this.#search(predicate, deep);
  }

  /** The value of the element's own ref; or else of its class's property of that name; or else null. */
  ref<Value = unknown>(name?: string): Value | null {
    const node = this.#locate(this.#mount.tree);
    return node ? (refOf(node, name, this.#mount.mocks) as Value | null) : null;
  }

  /** Calls a host element's handler, and renders what follows at once. */
  dispatch<Name extends EventType<HostProps>>(name: Name, event?: EventFor<HostProps[Name]>, options: DispatchOptions = {}): this {
    const node = this.#node;
    this.#mount.run(() => dispatchEvent(node, name, event, options, this.#mount.mocks));
    return this;
  }

  /** As {@link dispatch}, and waits for what that starts. It rejects if a handler does. */
  async dispatchAndWait<Name extends EventType<HostProps>>(
    name: Name,
    event?: EventFor<HostProps[Name]>,
    options: DispatchOptions = {},
  ): Promise<void> {
    const node = this.#node;
    await this.#mount.runAndWait(() => {
      const results = dispatchEvent(node, name, event, options, this.#mount.mocks);
      Promise.all(results).catch((error: unknown) => this.#mount.fail(error));
    });
  }

  get #node(): TreeNode {
    const node = this.#locate(this.#mount.tree);
    if (!node) {
      throw new Error(
        `${this.name(true)} is not in the tree: it has been unmounted, or is suspended or hidden.${this.#noteOnTimeout()}`,
      );
    }
    return node;
  }

  #search<Found, FoundHostProps>(predicate: Predicate, deep: boolean): Element<Found, FoundHostProps>[] {
    return this.#node
      .collect((node) => predicate(node, node.fiber), deep)
      .map(({ fiber, type }) => new Element(this.#mount, (tree) => tree.nodeOf(fiber), () => type));
  }

  #notFound(sought: string, count: number): Error {
    const tree = this.debug({ log: false, falsy: true });
    return new Error(`Expected to find ${sought}, but found ${count}.${this.#noteOnTimeout()}\n\n${tree}`);
  }

  #noteOnTimeout(): string {
    const { hasTimedOut, timeout } = this.#mount;
    return hasTimedOut ? ` The last wait ended with work still pending, at its timeout of ${timeout} ms.` : '';
  }
}

function describe(type: unknown, props: object | undefined): string {
  return `<${nameOf(type)} />${props ? ` with the props ${formatValue(props, Infinity)}` : ''}`;
}
