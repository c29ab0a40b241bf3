/** What is out, and until when. */
@NullMarked
package dev.schematic.sample.lending;

import org.jspecify.annotations.NullMarked;
