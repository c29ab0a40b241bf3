/** The options that TanStack Query takes for each endpoint of the client. */
package dev.schematic.processor.render.query;
