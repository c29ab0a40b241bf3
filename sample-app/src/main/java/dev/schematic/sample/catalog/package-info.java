/** What the library owns. */
@NullMarked
package dev.schematic.sample.catalog;

import org.jspecify.annotations.NullMarked;
