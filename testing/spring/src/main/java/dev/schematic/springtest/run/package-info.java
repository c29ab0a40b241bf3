/** Joins the test framework: which test gets which failure, and the summary at the end. */
@NullMarked
package dev.schematic.springtest.run;

import org.jspecify.annotations.NullMarked;
