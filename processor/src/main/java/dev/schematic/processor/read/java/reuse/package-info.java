/** What each piece of reading depends on, so that a partial compilation does again only what an edit can affect. */
package dev.schematic.processor.read.java.reuse;
