/** How our own files are known: renderers mark them, readers pass over them, and only they are ever replaced. */
package dev.schematic.processor.mark;
