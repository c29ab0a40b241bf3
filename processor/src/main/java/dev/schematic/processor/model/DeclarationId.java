package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Identifies a declaration, whatever name it ends up with. It never appears in the output.
 *
 * @param unit the id of its {@link Unit}
 * @param part what follows the unit's name in its own, such as a subset's name; empty for the main declaration
 */
public record DeclarationId(String unit, String part) {
    public static DeclarationId main(String unit) {
        return new DeclarationId(unit, "");
    }

    public boolean isMain() {
        return part.isEmpty();
    }

    // Written out because the generated ones take tens of milliseconds to link in a cold JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeclarationId id && unit.equals(id.unit) && part.equals(id.part);
    }

    @Override
    public int hashCode() {
        return 31 * unit.hashCode() + part.hashCode();
    }
}
