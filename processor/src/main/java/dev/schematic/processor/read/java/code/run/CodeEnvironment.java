package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What one client of the interpreter knows of the world around the code. The defaults know nothing. */
public interface CodeEnvironment {
    /**
     * Whether values are computed. Then each call is followed anew, in the order in which the code makes them. Otherwise
     * arithmetic is unknown, and a method's summary serves all its callers.
     */
    default boolean computes() {
        return true;
    }

    /** Whether the code of a class is read. The JDK's never is. */
    default boolean reads(String className) {
        return true;
    }

    /** Whether a class is the application's. A call of any other is given up, as unreadable, if it grows large. */
    default boolean isApplication(String className) {
        return false;
    }

    /** The concrete classes that an object of this type may have; none where they are not known. */
    default List<String> implementationsOf(String className) {
        return List.of();
    }

    /** The result of a call that the client models itself; null for any other. */
    default @Nullable Object intercept(Invocation call) {
        return null;
    }

    /** Whether a call that is not read may set the fields of its arguments. */
    default boolean mayChangeArguments(Invocation call) {
        return true;
    }

    /** The result of a call that is not read. */
    default ValueSet resultOf(Invocation call) {
        return call.unknownResult(call.provenance());
    }

    default ValueSet fieldOf(Execution execution, Instance instance, Provenance provenance, FieldRef field) {
        return execution.unknowns().fieldOf(instance, provenance, field);
    }

    default List<Item> itemsOf(Execution execution, Instance container, Provenance provenance) {
        boolean mayHoldNull = provenance.kind().equals(Provenance.UNKNOWN_KIND);
        return execution.unknowns().itemsOf(container, provenance, mayHoldNull);
    }

    /** A static field of a class that is read, other than a constant that the compiler knows. */
    default ValueSet staticField(Execution execution, FieldRef field) {
        return execution.isFixed(field) ? execution.initialValueOf(field) : valueOfChangeable(execution, field);
    }

    /** A static field, or one of an enum, that other code may assign. */
    default ValueSet valueOfChangeable(Execution execution, FieldRef field) {
        String maker = field.describe() + ", which is not final";
        return execution.unknowns().anyIn(field, new Provenance(Provenance.UNKNOWN_KIND, maker, null));
    }

    /** The object that a constant of an enum is, if that enum is read. */
    default ValueSet objectOf(Execution execution, JavaMember constant) {
        ValueSet object = execution.initialValueOf(execution.program().field(constant));
        for (JavaMember member : constant.owner().members(ElementKind.FIELD)) {
            FieldRef field = execution.program().field(member);
            if (!member.is(Modifier.STATIC) && !execution.isFixed(field)) {
                execution.store(object, field, valueOfChangeable(execution, field));
            }
        }
        return object;
    }

    /** Whether one of the client's own alternatives is of a type; null where that is open. */
    default @Nullable Boolean isInstance(Object alternative, JavaType type) {
        return null;
    }

    /** Whether two alternatives, one of them the client's own, are the same object; null where that is open. */
    default @Nullable Boolean areSame(Object a, Object b) {
        return null;
    }

    /** The code puts a value in an object that it has not made. The field is null for an item. */
    default void stored(
            Execution execution, Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {}

    default void storedStatic(Execution execution, FieldRef field, ValueSet value) {}

    /** The code tests a value that may be this null. */
    default void tested(NullValue absent) {}

    /**
     * Whether a method that returns this value turns the work down, as a {@code throw} would.
     *
     * @param maker the static method whose result it returns at once; or empty
     */
    default boolean refuses(ValueSet result, String maker) {
        return false;
    }
}
