/**
 * Records and plain values to bytes and back, for a cache that only the same build of the processor reads.
 *
 * <p>The bytes are a series of nodes. Each is a tag, a count and that many numbers, which mostly stand for earlier nodes.
 * Equal values are one node, so a model that repeats itself is small and quick to load.
 */
package dev.schematic.processor.pack;
