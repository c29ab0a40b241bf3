package dev.schematic.endpoints;

record Note(long id, String text) {
    static final Note FIRST = new Note(1, "één");
    static final Note SECOND = new Note(2, "two\nlines");
}
