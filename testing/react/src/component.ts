/** What the functions and objects that React takes as a type may hold. */
interface Component {
  readonly $$typeof?: symbol;
  readonly displayName?: string;
  readonly name?: string;
  readonly type?: unknown;
  readonly render?: unknown;
  readonly propTypes?: Record<string, unknown>;
  readonly defaultProps?: Record<string, unknown>;
  readonly prototype?: { readonly isReactComponent?: unknown };
  readonly _context?: Component;
  readonly _payload?: { readonly _result?: { readonly default?: unknown } };
}

const MEMO = Symbol.for('react.memo');
const FORWARD_REF = Symbol.for('react.forward_ref');
const LAZY = Symbol.for('react.lazy');
const CONTEXT = Symbol.for('react.context');
const CONSUMER = Symbol.for('react.consumer');

function isComponent(type: unknown): type is Component {
  return typeof type === 'function' || (typeof type === 'object' && type !== null);
}

/** What a `memo`, or a `lazy` that has loaded, stands for. */
function wrappedBy(component: Component): unknown {
  if (component.$$typeof === MEMO) {
    return component.type;
  }
  return component.$$typeof === LAZY ? component._payload?._result?.default : undefined;
}

/** The component and all that it wraps, from the outside in. A host element has none. */
export function layersOf(type: unknown): Component[] {
  return isComponent(type) ? [type, ...layersOf(wrappedBy(type))] : [];
}

/** React 19 heeds the `defaultProps` of classes only. */
export function defaultPropsOf(type: unknown): Record<string, unknown> | undefined {
  const component = layersOf(type).at(-1);
  return component?.prototype?.isReactComponent ? component.defaultProps : undefined;
}

export function nameOf(type: unknown): string {
  if (typeof type === 'symbol') {
    // react.strict_mode gives StrictMode.
    return (type.description ?? '').replace(/(?:^react\.|_)(\w)/g, (_, initial: string) => initial.toUpperCase());
  }
  if (!isComponent(type)) {
    return String(type);
  }
  switch (type.$$typeof) {
    case CONTEXT:
      return `${type.displayName || 'Context'}.Provider`;
    case CONSUMER:
      return `${type._context?.displayName || 'Context'}.Consumer`;
    case MEMO:
      return type.displayName || `Memo(${nameOf(type.type)})`;
    case FORWARD_REF:
      return type.displayName || `ForwardRef(${nameOf(type.render)})`;
    case LAZY:
      return type.displayName || nameOf(wrappedBy(type) ?? 'Lazy');
    default:
      return type.displayName || type.name || 'Anonymous';
  }
}
