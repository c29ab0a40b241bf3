import React from 'react';

/** Returns the rest of its work, if it has not finished. */
type Task = (didTimeout: boolean) => Task | null | undefined;

/** Far more than any tree needs that comes to rest. */
const MOST_TASKS = 10_000;

const shared = Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') as { actQueue: Task[] | null };
const flags = globalThis as { IS_REACT_ACT_ENVIRONMENT?: unknown };

const queue: Task[] = [];
let holders = 0;
let before: { queue: Task[] | null; flag: unknown };

/**
 * Makes React queue its work for {@link drainWork}, and returns the way back. This is how `act` works. But `act` drops a
 * render that calls `use` unless it is awaited, renders nothing while it is, and cannot overlap with another.
 */
export function holdWork(): () => void {
  if (holders++ === 0) {
    before = { queue: shared.actQueue, flag: flags.IS_REACT_ACT_ENVIRONMENT };
  }
  shared.actQueue = queue;
  flags.IS_REACT_ACT_ENVIRONMENT = true;
  return () => {
    if (--holders === 0) {
      shared.actQueue = before.queue;
      flags.IS_REACT_ACT_ENVIRONMENT = before.flag;
    }
  };
}

/** Returns whether there was any work. */
export function drainWork(): boolean {
  let count = 0;
  for (let task: Task | null | undefined = queue.shift(); task; task = task(false) ?? queue.shift()) {
    if (++count > MOST_TASKS) {
      queue.length = 0;
      throw new Error('React does not come to rest. Look for an effect that sets a new state on every render.');
    }
  }
  return count > 0;
}
