/** What several formats need to know about a type, or spell in the same way. */
package dev.schematic.processor.render.types;
