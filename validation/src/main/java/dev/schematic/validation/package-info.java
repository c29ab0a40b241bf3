/**
 * Validates untyped data, such as maps read from JSON or YAML, fills in defaults and explains what is wrong. Start at
 * {@link dev.schematic.validation.Schemas}.
 *
 * <p>A validation first scans the input for cycles and depth. Each schema then puts its default in place of an absent
 * value, checks the type, and applies its criteria and transformations in the order in which they were chained.
 */
@NullMarked
package dev.schematic.validation;

import org.jspecify.annotations.NullMarked;
