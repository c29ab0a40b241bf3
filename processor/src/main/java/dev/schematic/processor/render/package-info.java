/**
 * Turns the linked model into text. {@link dev.schematic.processor.render.Renderers} puts the formats together, and
 * each has a package of its own. {@code code}, {@code module}, {@code types} and {@code checks} hold what they share.
 */
package dev.schematic.processor.render;
