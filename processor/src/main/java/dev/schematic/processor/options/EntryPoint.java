package dev.schematic.processor.options;

/** The two ways to run, which differ in their defaults: the command line has Shapeshifter's. */
public enum EntryPoint {
    PROCESSOR,
    CLI
}
