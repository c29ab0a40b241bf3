/** Compares the exported classes with the application's mapper, without any request. */
@NullMarked
package dev.schematic.springtest.mapper;

import org.jspecify.annotations.NullMarked;
