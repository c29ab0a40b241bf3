import type { Options } from './index';

declare function schematic(options: Options): { name: string };

export = schematic;
