import PropTypes from 'prop-types';
import { layersOf } from './component.js';
import type { Tree, TreeNode } from './tree.js';
import { explainUnion } from './union-reasons.js';

const MOST_FAULTS_SHOWN = 10;

/** A component was given props that do not fit its `propTypes`. If it also threw, that error is the `cause`. */
export class PropTypesError extends Error {
  override name = 'PropTypesError';

  constructor(faults: readonly string[], options?: { cause: unknown }) {
    const more = faults.length - MOST_FAULTS_SHOWN;
    super([...faults.slice(0, MOST_FAULTS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'), options);
  }
}

/** Each says what is wrong with one prop, and where its component is. */
export function findPropTypeFaults(tree: Tree): string[] {
  const faults = new Set<string>();
  for (const node of tree.nodes) {
    for (const { propTypes } of layersOf(node.type)) {
      for (const [prop, validator] of Object.entries(propTypes ?? {})) {
        const fault = check(node, prop, validator);
        if (fault !== undefined) {
          const components = node.path.filter((step) => !step.isHost).map((step) => step.name);
          faults.add(`${fault}\n    in ${components.join(' > ')}`);
        }
      }
    }
  }
  return [...faults];
}

function check(node: TreeNode, prop: string, validator: unknown): string | undefined {
  if (typeof validator !== 'function') {
    return `The propType \`${prop}\` of \`${node.name}\` is ${typeof validator}, not a validator. Check its spelling and its import.`;
  }
  const validate = () => call(validator as Validator, node, prop);
  const verdict = validate();
  if (!verdict) {
    return undefined;
  }
  if (typeof verdict === 'function') {
    return `The propType \`${prop}\` of \`${node.name}\` makes validators, and is not one. Call it, as in shape({ … }).`;
  }
  const message = messageOf(verdict);
  // A custom validator may name neither the prop nor the component.
  return message.includes(`\`${node.name}\``)
    ? [message, ...explainUnion(verdict, validate).map((reason) => `  - ${reason}`)].join('\n')
    : `Invalid prop \`${prop}\` supplied to \`${node.name}\`: ${message}`;
}

function messageOf(verdict: unknown): string {
  return String((verdict as { message?: unknown }).message ?? verdict);
}

type Validator = (...args: unknown[]) => unknown;

/** Validators refuse any caller but `checkPropTypes`, which would only log their verdict, and only once. */
function call(validator: Validator, node: TreeNode, prop: string): unknown {
  let verdict: unknown;
  const listener: Validator = (...args) => {
    try {
      verdict = validator(...args);
    } catch (error) {
      verdict = error;
    }
    return null;
  };
  PropTypes.checkPropTypes({ [prop]: listener }, node.props, 'prop', node.name);
  return verdict;
}
