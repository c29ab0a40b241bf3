import type { SyntheticEvent } from 'react';
import { bubblingName, createEvent, isSyntheticEvent, lacksTarget } from './event.js';
import type { HostMocks } from './host-mocks.js';
import type { TreeNode } from './tree.js';

export interface DispatchOptions {
  /** Runs the capture handlers from the top down, and the others from the element up, until one stops the event. */
  propagate?: boolean;
}

const Phase = { capturing: 1, atTarget: 2, bubbling: 3 } as const;

const CONTROLS = ['button', 'input', 'select', 'textarea'];
const WITHHELD_FROM_DISABLED = /^on(Click|DoubleClick|Mouse(Down|Move|Up|Enter))(Capture)?$/;

interface Listener {
  node: TreeNode;
  name: string;
  phase: number;
}

/** Runs the handlers, and returns what they returned. */
export function dispatchEvent(
  node: TreeNode,
  name: string,
  given: object | undefined,
  { propagate = false }: DispatchOptions,
  mocks: HostMocks,
): unknown[] {
  if (!node.isHost) {
    throw new Error(
      `Cannot dispatch ${name} on the component <${node.name} />. Find the host element that a user would act on, such as its button.`,
    );
  }
  const event = isSyntheticEvent(given) ? given : createEvent(name, given);
  const route = propagate ? routeTo(node, bubblingName(name), event) : [{ node, name, phase: Phase.atTarget }];
  const listeners = route.filter((stop) => typeof stop.node.props[stop.name] === 'function');
  if (listeners.length === 0) {
    throw new Error(describeMissingHandler(node, name, propagate));
  }

  const target = lacksTarget(event) ? mocks.targetFor(node) : event.target;
  const currentTarget = lacksTarget(event) ? target : event.currentTarget;
  const results: unknown[] = [];
  for (const listener of listeners.filter(isEnabled)) {
    Object.assign(event, {
      target,
      currentTarget: listener.node === node ? currentTarget : mocks.targetFor(listener.node),
      eventPhase: listener.phase,
    });
    results.push((listener.node.props[listener.name] as (event: SyntheticEvent) => unknown)(event));
    if (event.isPropagationStopped()) {
      break;
    }
  }
  // A test may send the same event again.
  Object.assign(event, { currentTarget });
  return results;
}

function routeTo(node: TreeNode, name: string, event: SyntheticEvent): Listener[] {
  const ancestors = node.path.filter((step) => step.isHost && step !== node);
  return [
    ...ancestors.map((above) => ({ node: above, name: `${name}Capture`, phase: Phase.capturing })),
    { node, name: `${name}Capture`, phase: Phase.atTarget },
    { node, name, phase: Phase.atTarget },
    ...(event.bubbles ? ancestors.toReversed() : []).map((above) => ({ node: above, name, phase: Phase.bubbling })),
  ];
}

/** As in React DOM. */
function isEnabled({ node, name }: Listener): boolean {
  return !(node.props.disabled && CONTROLS.includes(node.name) && WITHHELD_FROM_DISABLED.test(name));
}

function describeMissingHandler(node: TreeNode, name: string, propagate: boolean): string {
  const handlers = Object.keys(node.props).filter((prop) => /^on[A-Z]/.test(prop) && node.props[prop]);
  const isAbove = !propagate && node.path.some((step) => step.isHost && step.props[name]);
  return [
    `<${node.name} /> has no ${name} handler${propagate ? ', and the event reaches none above it' : ''}.`,
    ...(handlers.length > 0 ? [`It has ${handlers.join(', ')}.`] : []),
    ...(isAbove ? ['To reach the one above it, pass { propagate: true }.'] : []),
  ].join(' ');
}
