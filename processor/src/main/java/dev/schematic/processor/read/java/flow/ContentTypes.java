package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The types that code can show and Java cannot declare. Each is carried in a {@link JavaType}, so that it can be a type argument. */
public final class ContentTypes {
    private static final String CARRIER = "content";

    public sealed interface Shown {}

    public record Either(List<JavaType> alternatives) implements Shown {}

    /** A map whose keys are all constants. */
    public record Entries(JavaType map, Map<String, JavaType> types, Set<String> alwaysPut) implements Shown {}

    /** An object whose class declares some properties as {@code Object}, with what those hold. */
    public record Payloads(JavaType wrapper, Map<String, JavaType> types) implements Shown {}

    private ContentTypes() {}

    public static boolean isOpen(JavaType type) {
        return type.name().equals("java.lang.Object");
    }

    /** Whether {@code Object} stands for the type, for one of its arguments, or for a map's values. */
    public static boolean saysTooLittle(JavaType type) {
        JavaType map = type.as("java.util.Map");
        List<JavaType> inside = map != null ? map.arguments().subList(1, 2) : type.arguments();
        return isOpen(type)
                || inside.stream()
                        .anyMatch(part -> !part.name().equals(type.name())
                                ? saysTooLittle(part)
                                : part.arguments().stream().anyMatch(ContentTypes::isOpen));
    }

    /** Null for a type that Java can declare. */
    public static @Nullable Shown shownIn(JavaType type) {
        Annotation carrier = type.kind() == TypeKind.OTHER ? type.annotations().find(CARRIER) : null;
        return carrier == null ? null : (Shown) carrier.value(CARRIER);
    }

    /** The nearest type that Java can declare. */
    public static JavaType javaTypeOf(JavaType type, JavaClasses classes) {
        Shown shown = shownIn(type);
        return shown instanceof Entries entries
                ? entries.map()
                : shown instanceof Payloads payloads ? payloads.wrapper() : shown != null ? classes.objectType() : type;
    }

    static JavaType union(List<JavaType> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : carry(new Either(alternatives), "either", alternatives);
    }

    static JavaType entries(JavaType map, Map<String, JavaType> types, Set<String> alwaysPut) {
        return carry(
                new Entries(map, types, alwaysPut), types.keySet() + " of " + new TreeSet<>(alwaysPut), types.values());
    }

    static JavaType withPayloads(JavaType wrapper, Map<String, JavaType> types) {
        List<JavaType> parts = new ArrayList<>(types.values());
        parts.add(wrapper);
        return types.isEmpty()
                ? wrapper
                : carry(new Payloads(wrapper, types), types.keySet().toString(), parts);
    }

    /** The name and the parts make two of them the same type only if they are. */
    private static JavaType carry(Shown shown, String name, Collection<JavaType> parts) {
        Annotations carrier = new Annotations(List.of(new Annotation(CARRIER, Map.of(CARRIER, shown))));
        return new JavaType(TypeKind.OTHER, name, null, List.copyOf(parts), carrier, Nullness.UNSPECIFIED, false);
    }
}
