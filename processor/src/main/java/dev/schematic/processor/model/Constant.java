package dev.schematic.processor.model;

/** A value that is exported under a name. */
public record Constant(String name, Value value, Doc doc, Origin origin) {}
