package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaType;
import java.util.Comparator;

/** Which accessor counts first. By role; then annotated before plain, visible before hidden, subclass before superclass, and get before is. */
record AccessorRanking(Direction direction) implements Comparator<Accessor> {

    @Override
    public int compare(Accessor a, Accessor b) {
        int order = Integer.compare(a.role().rankIn(direction), b.role().rankIn(direction));
        order = order != 0 ? order : Boolean.compare(a.statedName() == null, b.statedName() == null);
        order = order != 0 ? order : Boolean.compare(b.visible(), a.visible());
        order = order != 0
                ? order
                : Integer.compare(
                        b.member().owner().ancestors().size(),
                        a.member().owner().ancestors().size());
        return order != 0 ? order : Integer.compare(prefixRank(a), prefixRank(b));
    }

    private static int prefixRank(Accessor accessor) {
        String name = accessor.member().name();
        if (accessor.role() == Accessor.Role.SETTER) {
            // Of overloaded setters, Jackson prefers a primitive's, and then a string's.
            JavaType taken = accessor.member().parameters().get(0).type();
            return taken.kind().isPrimitive() ? 0 : taken.name().equals("java.lang.String") ? 1 : 2;
        } else if (name.startsWith("get")) {
            return 0;
        }
        return name.startsWith("is") ? 1 : 2;
    }
}
