/** The OpenAPI document. */
package dev.schematic.processor.render.openapi;
