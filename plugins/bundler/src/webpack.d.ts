import type { Options } from './index';

interface Plugin {
  apply(compiler: unknown): void;
}

declare const schematic: { (options: Options): Plugin; new (options: Options): Plugin };

export = schematic;
