/** Functions that make valid, repeatable sample values of each type. */
package dev.schematic.processor.render.fake;
