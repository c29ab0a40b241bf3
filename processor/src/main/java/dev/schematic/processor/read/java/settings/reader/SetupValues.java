package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the interpreter's values say to a setter of Jackson's or Spring's. */
final class SetupValues {
    private SetupValues() {}

    /** The name of the constant that a value is; otherwise null. */
    static @Nullable String nameOf(Object value) {
        return value instanceof JavaMember constant ? constant.name() : null;
    }

    /** Null where the value is not known to be true or false. */
    static @Nullable Boolean truthOf(Object value) {
        return value instanceof Boolean flag ? flag : value instanceof String text ? ConfigValue.flagOf(text) : null;
    }

    static boolean isFalse(Object value) {
        return Boolean.FALSE.equals(truthOf(value));
    }

    /** The class of an object, or of a library's constant such as {@code ToStringSerializer.instance}. */
    static @Nullable JavaClass classOf(Object value) {
        JavaType type = value instanceof Instance instance ? instance.type() : null;
        type = value instanceof JavaMember constant ? constant.type() : type;
        return type != null && type.isClass() ? type.javaClass() : null;
    }

    /** What the constructor of the library's class was given, that the object is or extends. */
    static List<Object> constructorArgumentsOf(Object value) {
        Invocation maker = Invocation.makerOf(value);
        return maker != null && maker.isConstructor() ? maker.arguments() : List.of();
    }

    /** The cause of what is done with an item: its own line, where only a condition put it in the list. */
    static Cause causeOf(Item item, Cause use) {
        return item.isCertain()
                ? use
                : new Cause(requireNonNullElse(item.place(), use).origin(), false);
    }

    static Item once(Object value) {
        return Item.once(ValueSet.of(value));
    }

    /** An item that is there as surely as its cause is. */
    static Item itemOf(Object value, Cause cause) {
        return new Item(null, ValueSet.of(value), cause.certain() ? Item.Presence.ONCE : Item.Presence.OPTIONAL, cause);
    }

    /** Code that is given a mapper, and gives nothing of its own back, is most likely there to set it up. */
    static boolean setsUp(Invocation call, StandIn standIn) {
        boolean onlyKeeps = call.isConstructor() || call.method().startsWith("set");
        for (int i = 0; i < call.count() && !onlyKeeps; i++) {
            String parameter = call.parameterType(i).name();
            if (standIn.equals(StandIn.of(call.argument(i), StandIn.class))
                    && !parameter.equals("java.lang.Object")
                    && (call.returnsNothing() || call.erasedResultType().name().equals(parameter))) {
                return true;
            }
        }
        return false;
    }
}
