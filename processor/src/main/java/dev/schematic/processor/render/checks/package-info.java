/** What the validating formats check, in the syntax of neither. */
package dev.schematic.processor.render.checks;
