'use strict';

const { spawn } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');

const JAR = path.join(__dirname, '..', 'target', 'dist', 'schematic-processor.jar');

// A run is too short for the optimizing compiler or a parallel collector to pay off.
const SHORT_RUN = ['-XX:+IgnoreUnrecognizedVMOptions', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** @param {string} problem */
function needsJava(problem) {
  return new Error(`Schematic needs Java 17 or newer, but ${problem}. Install it, and put it on the PATH or in JAVA_HOME.`);
}

function requireJar() {
  if (!existsSync(JAR)) {
    throw new Error(`${JAR} is missing. Build it with "mvn package -DskipTests" in the root of the repository.`);
  }
}

function javaCommand() {
  const executable = process.platform === 'win32' ? 'java.exe' : 'java';
  const inHome = process.env.JAVA_HOME && path.join(process.env.JAVA_HOME, 'bin', executable);
  return inHome && existsSync(inHome) ? inHome : executable;
}

/** Java takes the encoding of paths from the locale, and containers often set none. */
function environment() {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isAscii = process.platform === 'linux' && ['C', 'POSIX'].includes(LC_ALL || LC_CTYPE || LANG || 'C');
  return isAscii ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
}

/**
 * Runs the command line.
 *
 * @param {string[]} args
 * @param {(child: import('node:child_process').ChildProcess) => void} attach takes its output and its messages
 * @returns {Promise<number>} the exit code
 */
function runJar(args, attach) {
  requireJar();
  const child = spawn(javaCommand(), [...SHORT_RUN, '-jar', JAR, ...args], { env: environment() });
  let tooOld = false;
  child.stderr.once('data', (chunk) => {
    tooOld = chunk.includes('UnsupportedClassVersionError') || chunk.includes('LinkageError');
  });
  attach(child);
  return new Promise((resolve, reject) => {
    child.on('error', (error) =>
      reject(needsJava(error.code === 'ENOENT' ? 'no "java" was found' : `it did not start (${error.message})`)),
    );
    child.on('close', (code) => (tooOld ? reject(needsJava('the one found is older')) : resolve(code ?? 1)));
  });
}

module.exports = { requireJar, runJar };
