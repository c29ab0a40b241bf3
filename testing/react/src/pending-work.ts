import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { promiseHooks } from 'node:v8';

/** A longer timer that no promise waits on is taken for a later event, such as a notice that hides itself. */
const LONGEST_AWAITED_TIMER_MILLIS = 100;

interface Timer {
  readonly _idleTimeout: number;
  readonly _repeat: number | null;
  readonly _destroyed: boolean;
}

const active = new Set<PendingWork>();

/** Follows the promises and timers that some code starts, and those that they start in turn. */
export class PendingWork {
  readonly #scope = new AsyncLocalStorage<true>();
  readonly #continuations = new Set<Promise<unknown>>();
  readonly #timers: Timer[] = [];

  readonly #timerHook = createHook({
    init: (_id, type, _trigger, resource) => {
      if (type === 'Timeout' && this.#scope.getStore()) {
        this.#timers.push(resource as Timer);
      }
    },
  }).enable();

  readonly #stopPromiseHook = promiseHooks.createHook({
    // Only `then` and `await` give a parent. A promise that nothing waits for can change nothing.
    init: (promise, parent: Promise<unknown> | undefined) => {
      if (parent && this.#scope.getStore()) {
        this.#continuations.add(promise);
      }
    },
    settled: (promise) => this.#continuations.delete(promise),
  }) as () => void;

  constructor() {
    active.add(this);
  }

  /** For work that may belong to any of the waits that are under way. */
  static followInAll<T>(work: () => T): T {
    return [...active].reduce((inner, pending) => () => pending.follow(inner), work)();
  }

  follow<T>(work: () => T): T {
    return this.#scope.run(true, work);
  }

  get isDone(): boolean {
    return this.#continuations.size === 0 && !this.#timers.some(isAboutToFire);
  }

  stop(): void {
    active.delete(this);
    this.#stopPromiseHook();
    this.#timerHook.disable();
    this.#scope.disable();
  }
}

function isAboutToFire(timer: Timer): boolean {
  return !timer._destroyed && timer._repeat === null && timer._idleTimeout <= LONGEST_AWAITED_TIMER_MILLIS;
}
