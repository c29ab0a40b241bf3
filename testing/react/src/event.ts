import type { DOMAttributes, SyntheticEvent } from 'react';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- such an event has to fit the handler of any element
export type AnyHostProps = DOMAttributes<any>;

/** The name of a handler, such as `onClick`. */
export type EventType<HostProps = AnyHostProps> = keyof HostProps & `on${string}`;

export type EventOf<Handler> = NonNullable<Handler> extends (event: infer Event) => unknown ? Event : never;

/** Members of the event. A target needs only what the handler reads. */
export type EventOptions<Event = SyntheticEvent> = {
  [Member in keyof Event]?: Member extends `${string}arget` | 'nativeEvent' | 'dataTransfer' | 'clipboardData'
    ? object | null
    : Event[Member];
};

/** React runs these on the target alone, though `onScroll` has a capture phase. */
const NOT_BUBBLING = /^on((Mouse|Pointer)(Enter|Leave)|Scroll|ScrollEnd)$/;

const MODIFIER_KEYS: Record<string, string> = { Alt: 'altKey', Control: 'ctrlKey', Meta: 'metaKey', Shift: 'shiftKey' };

/** The targets of events that were given none. A dispatch puts its element in their place. */
const placeholders = new WeakSet<object>();

/** `onClickCapture` gives `onClick`. */
export function bubblingName(handler: string): string {
  return handler.replace(/(?<!^on(?:Got|Lost)Pointer)Capture$/, '');
}

export function isSyntheticEvent(value: object | undefined): value is SyntheticEvent {
  return value !== undefined && 'nativeEvent' in value && 'isPropagationStopped' in value;
}

export function lacksTarget(event: SyntheticEvent): boolean {
  return placeholders.has(event.target);
}

/** Makes the event that a handler of that name takes. */
export function mockSyntheticEvent<Name extends EventType>(
  type: Name,
  options?: EventOptions<EventOf<AnyHostProps[Name]>>,
): EventOf<AnyHostProps[Name]> {
  return createEvent(type, options) as EventOf<AnyHostProps[Name]>;
}

export function createEvent(handler: string, options: EventOptions = {}): SyntheticEvent {
  const { nativeEvent, preventDefault, stopPropagation, ...members } = options;
  const target = options.target ?? options.currentTarget ?? newPlaceholder();
  const data = { ...defaultsFor(bubblingName(handler)), ...members, target, currentTarget: options.currentTarget ?? target };
  let isStopped = false;

  // A function among the options is a spy, and does not replace the effect.
  const methods = {
    preventDefault() {
      event.defaultPrevented = native.defaultPrevented = true;
      preventDefault?.();
    },
    stopPropagation() {
      isStopped = true;
      stopPropagation?.();
    },
  };
  const native = { ...data, ...methods, stopImmediatePropagation: () => undefined, ...nativeEvent };
  const event = {
    isDefaultPrevented: (): boolean => event.defaultPrevented,
    isPropagationStopped: () => isStopped,
    getModifierState: (key: string): boolean => Reflect.get(event, MODIFIER_KEYS[key] ?? '') === true,
    persist: () => undefined,
    ...data,
    ...methods,
    nativeEvent: native,
  };
  return event as unknown as SyntheticEvent;
}

function newPlaceholder(): object {
  const placeholder = {};
  placeholders.add(placeholder);
  return placeholder;
}

function defaultsFor(handler: string) {
  const type = handler === 'onDoubleClick' ? 'dblclick' : handler.replace(/^on/, '').toLowerCase();
  const isMouse = /click|mouse|pointer|contextmenu|drag|drop|wheel/.test(type);
  const hasModifiers = isMouse || /^(key|touch)/.test(type);
  return {
    type,
    bubbles: !NOT_BUBBLING.test(handler),
    cancelable: true,
    defaultPrevented: false,
    eventPhase: 0,
    isTrusted: true,
    timeStamp: Date.now(),
    ...(hasModifiers && { altKey: false, ctrlKey: false, metaKey: false, shiftKey: false }),
    // Links and menus act on the main button only.
    ...(isMouse && { button: 0 }),
  };
}
