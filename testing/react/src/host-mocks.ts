import type { ReactElement } from 'react';
import type { Tree, TreeNode } from './tree.js';

export type MockRef = (element: ReactElement<Record<string, unknown>, string>) => unknown;

/** The attributes that handlers commonly read back from an event's target. */
const REFLECTED = ['id', 'name', 'type', 'value', 'checked'];

/** What stands in for the DOM nodes of one tree. */
export class HostMocks {
  readonly #mockRef: MockRef | undefined;
  readonly #tree: () => Tree;
  readonly #byInstance = new WeakMap<object, unknown>();

  constructor(mockRef: MockRef | undefined, tree: () => Tree) {
    this.#mockRef = mockRef;
    this.#tree = tree;
  }

  /** The renderer asks whenever it sets a ref, but like a DOM node a mock has to last as long as its element. */
  create(element: ReactElement): unknown {
    if (!this.#mockRef) {
      return null;
    }
    const node = this.#tree().nodes.find((candidate) => candidate.isHost && instanceOf(candidate).props === element.props);
    const instance = node ? instanceOf(node) : {};
    if (!this.#byInstance.has(instance)) {
      this.#byInstance.set(instance, this.#mockRef(element as Parameters<MockRef>[0]) ?? null);
    }
    return this.#byInstance.get(instance);
  }

  /** What the host element's ref was given, if it has one. */
  of(node: TreeNode): unknown {
    return this.#byInstance.get(instanceOf(node)) ?? null;
  }

  /** What an event shows for the host element. */
  targetFor(node: TreeNode): unknown {
    const { defaultValue, defaultChecked } = node.props;
    const props: Record<string, unknown> = { value: defaultValue, checked: defaultChecked, ...node.props };
    const attributes = REFLECTED.filter((name) => props[name] !== undefined).map((name) => [name, props[name]] as const);
    return this.of(node) ?? { tagName: node.name.toUpperCase(), ...Object.fromEntries(attributes) };
  }
}

/** The renderer's own object for a host element. */
function instanceOf(node: TreeNode): { props?: unknown } {
  return node.fiber.stateNode as object;
}
