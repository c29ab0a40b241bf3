module example.modular {
    requires static dev.schematic;
    requires example.library;
}
