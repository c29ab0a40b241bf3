package shop;

import java.util.List;

/** One part of a long list. */
public record Shelf<T>(List<T> items, boolean more) {}
