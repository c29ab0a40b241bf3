/** The HTTP client. */
package dev.schematic.processor.render.client;
