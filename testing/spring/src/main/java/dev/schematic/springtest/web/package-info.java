/** Records what the application answers, through MockMvc and through a port. */
@NullMarked
package dev.schematic.springtest.web;

import org.jspecify.annotations.NullMarked;
