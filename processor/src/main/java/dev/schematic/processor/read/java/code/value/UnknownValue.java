package dev.schematic.processor.read.java.code.value;

/**
 * Some value that is not null, and of whose insides nothing is kept: a number, a string, a date, or a library's object.
 *
 * @param className its binary name; empty for a primitive, and where nothing is known
 */
public record UnknownValue(String className) {
    public static final UnknownValue ANY = new UnknownValue("");
    public static final UnknownValue TEXT = new UnknownValue("java.lang.String");
}
