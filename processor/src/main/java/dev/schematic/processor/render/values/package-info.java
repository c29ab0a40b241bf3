/** What exists at run time in both TypeScript and JavaScript: constants, enum objects and Schema objects. */
package dev.schematic.processor.render.values;
