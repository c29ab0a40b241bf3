/** Typed handlers for Mock Service Worker. */
package dev.schematic.processor.render.msw;
