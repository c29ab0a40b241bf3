/** What the readers produce and the renderers consume: immutable descriptions of JSON, in no language's syntax. */
package dev.schematic.processor.model;
