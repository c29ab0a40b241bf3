import type { HostMocks } from './host-mocks.js';
import type { TreeNode } from './tree.js';

/** The value of the ref that the element was given, or else of the one that its instance keeps under that name. */
export function refOf(node: TreeNode, name: string | undefined, mocks: HostMocks): unknown {
  const { ref } = node.fiber;
  if (ref) {
    return typeof ref === 'function' ? passedToCallback(node, mocks) : valueOf(ref);
  }
  const instance = node.instance as { refs?: unknown } | null;
  if (!instance || name === undefined) {
    return null;
  }
  // React 19 has no string refs. Code that had them fills `this.refs` from a callback.
  return valueOf(ownMember(instance, name) ?? ownMember(instance.refs, name));
}

/** A function component hands its ref on, to a host element or a class. */
function passedToCallback(node: TreeNode, mocks: HostMocks): unknown {
  const [holder] = node.collect((below) => below.fiber.ref === node.fiber.ref && (below.isHost || below.instance !== null));
  if (!holder) {
    return null;
  }
  return holder.isHost ? mocks.of(holder) : holder.instance;
}

function ownMember(holder: unknown, name: string): unknown {
  return holder && Object.hasOwn(holder, name) ? Reflect.get(holder, name) : undefined;
}

function valueOf(ref: unknown): unknown {
  return (typeof ref === 'object' && ref !== null && 'current' in ref ? ref.current : ref) ?? null;
}
