/** Tells whether a front end that was built against one OpenAPI document works with another. */
package dev.schematic.processor.compare;
