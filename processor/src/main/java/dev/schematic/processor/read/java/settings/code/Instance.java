package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that the code makes, or a bean. */
public final class Instance {
    private final JavaClass javaClass;
    private final List<Object> arguments;
    private final Origin origin;
    private final Map<JavaMember, Object> fields = new HashMap<>();
    private Map<String, MethodBody> anonymous = Map.of();
    private @Nullable CallFrame captured;
    private @Nullable StandIn standIn;

    public Instance(JavaClass javaClass, List<Object> arguments, Origin origin, @Nullable StandIn standIn) {
        this.javaClass = javaClass;
        this.arguments = arguments;
        this.origin = origin;
        this.standIn = standIn;
    }

    /** For an anonymous class, its supertype. */
    public JavaClass javaClass() {
        return javaClass;
    }

    public List<Object> arguments() {
        return arguments;
    }

    /** Where it is made. */
    public Origin origin() {
        return origin;
    }

    /** The methods of an anonymous class, by name. */
    public Map<String, MethodBody> anonymous() {
        return anonymous;
    }

    /** What stands for a value, if that is of this kind; otherwise null. */
    public static <T> @Nullable T standInOf(Object value, Class<T> kind) {
        return value instanceof Instance instance && kind.isInstance(instance.standIn)
                ? kind.cast(instance.standIn)
                : null;
    }

    void setStandIn(@Nullable StandIn standIn) {
        this.standIn = standIn;
    }

    void extend(Map<String, MethodBody> methods, CallFrame around) {
        anonymous = methods;
        captured = around;
    }

    @Nullable
    CallFrame captured() {
        return captured;
    }

    Map<JavaMember, Object> fields() {
        return fields;
    }
}
