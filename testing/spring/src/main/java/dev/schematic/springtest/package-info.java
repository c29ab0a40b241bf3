/** Checks an application's answers against its front end's types. No package below this one is API. */
@NullMarked
package dev.schematic.springtest;

import org.jspecify.annotations.NullMarked;
