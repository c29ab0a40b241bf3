/** Reads an OpenAPI document of any tool as what it allows on the wire, however it is spelt. */
package dev.schematic.processor.compare.document;
