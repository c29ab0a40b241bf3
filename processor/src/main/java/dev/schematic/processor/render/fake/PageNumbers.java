package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.module.Context;
import org.jspecify.annotations.Nullable;

/** Makes a fake of one of Spring's pages the only page, so that its numbers agree and an infinite query ends. */
final class PageNumbers {
    private PageNumbers() {}

    /** The expression for the property's value; null where it may be any. */
    static @Nullable String of(Unit unit, Property property, Context context) {
        if (!unit.name().namespace().startsWith("org.springframework.")
                || !(property.type().nonNull() instanceof Scalar scalar)) {
            return null;
        }
        String words = SampleWords.wordsOf(property.name());
        if (scalar == Scalar.BOOLEAN) {
            return String.valueOf(words.matches("first|last|paged|unsorted"));
        }
        Integer number = switch (words) {
            case "number", "page number", "offset" -> 0;
            case "total pages" -> 1;
            case "total elements", "number of elements" -> ItemCount.USUAL;
            case "size", "page size" -> 20;
            default -> null;
        };
        if (number == null || !scalar.isNumber()) {
            return null;
        }
        return context.decoded(scalar) == null ? number.toString() : "BigInt(" + number + ")";
    }
}
