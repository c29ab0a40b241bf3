/** Zod schemas. */
package dev.schematic.processor.render.zod;
