export type { DebugOptions } from './debug.js';
export type { DispatchOptions } from './dispatch.js';
export type { Element, QueryOptions } from './element.js';
export { mockSyntheticEvent, type EventOptions, type EventType } from './event.js';
export type { FiberNode } from './fiber.js';
export { whereKey, whereProps, type Predicate } from './predicates.js';
export { PropTypesError } from './prop-types.js';
export { render, renderAndWait, type RenderOptions, type Result } from './render.js';
export type { TestNode } from './tree.js';
