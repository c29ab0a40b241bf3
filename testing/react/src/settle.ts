import timers from 'node:timers';
import { PendingWork } from './pending-work.js';
import { holdWork } from './work-queue.js';

// Taken now, before a test can replace them with fakes.
const { clearTimeout, setImmediate, setTimeout } = timers;

interface Settling {
  /** Lets React work, and returns whether it had anything to do. */
  step(): boolean;
  isSuspended(): boolean;
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(() => setImmediate(resolve), 1));
}

/** Starts the work, and waits until all that follows from it is over. Returns false if the time ran out first. */
export async function settle(start: () => void, tree: Settling, timeout: number): Promise<boolean> {
  const release = holdWork();
  const work = new PendingWork();
  let isOverdue = false;
  let deadline;
  try {
    work.follow(start);
    deadline = setTimeout(() => (isOverdue = true), Math.min(timeout, 2 ** 31 - 1));
    do {
      await nextTurn();
      if (!work.follow(() => tree.step()) && work.isDone && !tree.isSuspended()) {
        return true;
      }
    } while (!isOverdue);
    return false;
  } finally {
    clearTimeout(deadline);
    work.stop();
    release();
  }
}
