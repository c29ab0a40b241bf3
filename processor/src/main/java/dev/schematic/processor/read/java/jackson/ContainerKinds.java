package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.library.LibraryForm;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Which types Jackson takes for collections, maps and references, and what they hold. */
public record ContainerKinds(Jackson jackson) {
    static final List<String> REFERENCES = List.of("java.util.Optional", "java.util.concurrent.atomic.AtomicReference");
    private static final List<String> SEQUENCES = List.of("java.util.Collection", "java.util.stream.Stream");
    /** A class with properties is written as a bean, though it implements one of these. */
    private static final List<String> LAST_RESORTS = List.of("java.util.Iterator", "java.lang.Iterable");

    private static final Set<LibraryForm> HOLD_ELEMENTS =
            Set.of(LibraryForm.REFERENCE, LibraryForm.OMISSIBLE, LibraryForm.SEQUENCE);

    /** What a collection, an array or an {@code Optional} holds; null for any other type. */
    public @Nullable JavaType elementOf(JavaType type) {
        if (type.isArray()) {
            JavaType component = type.argument(0);
            return component.kind() == TypeKind.BYTE || component.kind() == TypeKind.CHAR ? null : component;
        }
        LibraryModule.Match library = libraryTypeOf(type);
        if (library != null) {
            List<JavaType> arguments = library.type().arguments();
            return HOLD_ELEMENTS.contains(library.form()) ? arguments.get(0) : null;
        }
        JavaType container = firstOf(REFERENCES, type);
        container = container != null ? container : firstOf(SEQUENCES, type);
        if (container == null && !type.isSubtypeOf("java.nio.file.Path")) {
            container = firstOf(LAST_RESORTS, type);
            container = container != null && !isBean(jackson.beanOf(type.javaClass())) ? container : null;
        }
        return container == null ? null : container.argument(0);
    }

    /** Whether it holds at most one value, and is written as that value or as null. */
    public boolean isReference(JavaType type) {
        LibraryModule.Match library = libraryTypeOf(type);
        if (library != null) {
            return library.form() == LibraryForm.REFERENCE || library.form() == LibraryForm.OMISSIBLE;
        }
        return type.name().startsWith("java.util.Optional") || firstOf(REFERENCES, type) != null;
    }

    /** The type as a {@code Map}, or as a {@code Map.Entry}, which is written as a map of one; null for neither. */
    public @Nullable JavaType mapOf(JavaType type) {
        LibraryModule.Match library = libraryTypeOf(type);
        if (library != null) {
            return library.form() == LibraryForm.MAP ? library.type() : null;
        }
        JavaType map = type.as("java.util.Map");
        return map != null ? map : type.as("java.util.Map.Entry");
    }

    /** What the type holds, through any collections, maps and {@code Optional}. */
    public JavaType innermost(JavaType type) {
        JavaType current = type;
        Set<String> seen = new HashSet<>();
        while (current.isBuiltIn() || seen.add(current.name())) {
            JavaType map = mapOf(current);
            JavaType inner = map != null ? map.argument(1) : elementOf(current);
            if (inner == null) {
                break;
            }
            current = inner;
        }
        return current;
    }

    /** What an {@code Optional} or its like holds; otherwise the type itself. */
    public JavaType held(JavaType type) {
        JavaType content = isReference(type) ? elementOf(type) : null;
        return content != null ? content : type;
    }

    private static @Nullable JavaType firstOf(List<String> classNames, JavaType type) {
        for (String className : classNames) {
            JavaType seen = type.as(className);
            if (seen != null) {
                return seen;
            }
        }
        return null;
    }

    private static boolean isBean(Bean bean) {
        return !bean.written().isEmpty() || bean.anyGetter() != null;
    }

    private LibraryModule.@Nullable Match libraryTypeOf(JavaType type) {
        MapperModules modules = jackson.mapper().modules();
        LibraryModule.Match match = modules.present().isEmpty() ? null : LibraryModule.find(type);
        return match != null && modules.has(match.module()) ? match : null;
    }
}
