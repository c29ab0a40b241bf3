package shop;

/** Java that Kotlin uses, and that uses Kotlin. */
public record Receipt(Note note) {}
