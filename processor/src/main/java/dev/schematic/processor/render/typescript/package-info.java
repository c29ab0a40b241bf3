/** TypeScript's interfaces, aliases and enums. */
package dev.schematic.processor.render.typescript;
