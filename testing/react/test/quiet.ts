import assert from 'node:assert/strict';
import { afterEach, beforeEach } from 'node:test';

/** What has gone to `console.error`, as React's warnings do. A test fails unless it leaves this empty. */
export const logged: unknown[][] = [];

// Node's own, as of its experimental fake timers, would go the same way.
process.removeAllListeners('warning');
console.error = (...args) => logged.push(args);
beforeEach(() => void (logged.length = 0));
afterEach(() => assert.deepEqual(logged, []));
