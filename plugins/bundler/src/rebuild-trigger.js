'use strict';

const { mkdtempSync, realpathSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');

const POLL_MILLIS = 500;

/**
 * `vite build --watch` begins to watch a file only some time after the build that named it, and tells nobody when. It
 * also has no call that asks for a build. So it is given a file of ours to watch, which changes for as long as the
 * output is stale.
 */
class RebuildTrigger {
  #folder;
  #timer;
  /** @type {(() => boolean) | undefined} */
  #isFresh;

  /**
   * @param {() => boolean} isFresh whether the inputs are still as the build has read them
   * @returns {string} the file to watch
   */
  follow(isFresh) {
    this.#isFresh = isFresh;
    if (!this.#folder) {
      this.#folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'schematic-')));
      this.#touch();
      process.once('exit', this.close);
    }
    return this.#file;
  }

  buildStarted() {
    clearInterval(this.#timer);
    this.#isFresh = undefined;
  }

  buildEnded() {
    const isFresh = this.#isFresh;
    clearInterval(this.#timer);
    if (!isFresh) {
      return;
    }
    // The first time is left to Vite, which sees an ordinary edit by itself.
    let wasStale = false;
    this.#timer = setInterval(() => {
      if (wasStale) {
        this.#touch();
      }
      wasStale = !isFresh();
    }, POLL_MILLIS).unref();
  }

  close = () => {
    clearInterval(this.#timer);
    this.#isFresh = undefined;
    process.off('exit', this.close);
    if (this.#folder) {
      rmSync(this.#folder, { recursive: true, force: true });
      this.#folder = undefined;
    }
  };

  get #file() {
    return path.join(this.#folder, 'rebuild');
  }

  #touch() {
    try {
      writeFileSync(this.#file, String(Date.now()));
    } catch {
      // The system has cleared its temporary files. Vite has long been watching by then.
    }
  }
}

module.exports = { RebuildTrigger };
