/** Flow's types, and its declarations of the JavaScript's exports. */
package dev.schematic.processor.render.flow;
