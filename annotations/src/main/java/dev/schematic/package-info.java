/**
 * Selects the Java types, constants and schematic files that the front end gets types for.
 *
 * <p>Start with {@link dev.schematic.Schematic} on a record or class. Use {@link dev.schematic.SchematicSource} for
 * files, and for types that you cannot annotate. None of these annotations changes the JSON that your application
 * sends, and none is needed at run time.
 */
package dev.schematic;
