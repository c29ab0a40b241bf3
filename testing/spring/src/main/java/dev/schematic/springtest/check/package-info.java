/** Holds a document against its type, and puts each mismatch into words. */
@NullMarked
package dev.schematic.springtest.check;

import org.jspecify.annotations.NullMarked;
