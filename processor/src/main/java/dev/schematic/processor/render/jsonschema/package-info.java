/** The JSON Schema document. */
package dev.schematic.processor.render.jsonschema;
