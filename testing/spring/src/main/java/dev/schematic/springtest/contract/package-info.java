/** Finds and reads what the processor promised the front end. */
@NullMarked
package dev.schematic.springtest.contract;

import org.jspecify.annotations.NullMarked;
