/** JavaScript as text: indentation, literals and comments. All that comes from a user is escaped here. */
package dev.schematic.processor.render.code;
