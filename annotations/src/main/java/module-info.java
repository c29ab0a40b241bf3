/** The annotations. They are not needed at run time, so {@code requires static} is enough. */
module dev.schematic {
    exports dev.schematic;
}
