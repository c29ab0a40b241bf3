/** JSON as the validator reads it, parsed by whichever Jackson the application has. */
@NullMarked
package dev.schematic.springtest.json;

import org.jspecify.annotations.NullMarked;
