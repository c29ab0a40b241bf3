/** The contract that an application's own tests hold its answers against. */
package dev.schematic.processor.render.contract;
