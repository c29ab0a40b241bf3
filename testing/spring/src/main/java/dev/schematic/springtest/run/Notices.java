package dev.schematic.springtest.run;

/** Prints past the application's logging, which tests often turn down. */
final class Notices {
    private Notices() {}

    static void print(String text) {
        System.out.println("[schematic] " + text);
    }
}
