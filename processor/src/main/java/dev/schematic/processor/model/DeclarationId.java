package dev.schematic.processor.model;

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
}
