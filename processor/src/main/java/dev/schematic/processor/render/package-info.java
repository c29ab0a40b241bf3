/**
 * Turns the linked model into text. {@link dev.schematic.processor.render.Renderers} puts each format together from
 * {@code UnitRenderer}s, which write to the format's {@code Modules} under the names that {@code Symbols} gives out.
 */
package dev.schematic.processor.render;
