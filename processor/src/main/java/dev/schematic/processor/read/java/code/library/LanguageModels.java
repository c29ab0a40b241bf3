package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.value.HeapAccess;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** {@code Object}, {@code Objects}, the boxes, enums, classes and functions, and the checks that libraries have. */
final class LanguageModels {
    private static final FieldRef NAME = FieldRef.ofModel("name");
    private static final FieldRef ORDINAL = FieldRef.ofModel("ordinal");
    private static final List<String> EMPTY_BASES = List.of("java/lang/Object", "java/lang/Record");
    private static final StandIn IDENTITY = call -> call.method().equals("apply") ? call.value(0) : null;

    private LanguageModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Objects")
                .add("requireNonNull", call -> call.required(0))
                .add("isNull", call -> isPresent(call, false))
                .add("nonNull", call -> isPresent(call, true))
                .add("requireNonNullElse", call -> requireOrElse(call, () -> call.value(1)))
                .add("requireNonNullElseGet", call -> requireOrElse(call, () -> call.apply(1, "get")))
                .add("toString", LanguageModels::textOrDefault)
                .add("equals", LanguageModels::equalityOfArguments);
        table.of("java.lang.Number", "java.lang.Boolean", "java.lang.Character")
                .add("valueOf", call -> {
                    boolean ofBox = call.className().startsWith("java/lang/");
                    return ofBox && call.parameterType(0).isPrimitive() ? call.boxed(0) : null;
                })
                // The table unboxes a result.
                .add("intValue longValue shortValue byteValue", ModelCall::self)
                .add("doubleValue floatValue booleanValue charValue", ModelCall::self);
        table.of("java.lang.Enum")
                .add("<init>", call -> {
                    call.set(NAME, call.value(0));
                    call.set(ORDINAL, call.value(1));
                    return Program.isPlatform(call.className()) ? ValueSet.UNKNOWN : null;
                })
                .add("ordinal", call -> ofConstant(call, ORDINAL, LanguageModels::ordinalOf))
                .add("name", call -> ofConstant(call, NAME, JavaMember::name))
                .add(
                        "valueOf",
                        call -> call.count() == 2 && call.argument(0) instanceof JavaType type
                                ? call.execution().unknowns().of(type, call.provenance())
                                : null);
        table.of("java.lang.Object")
                .add("<init>", call -> EMPTY_BASES.contains(call.className()) ? ValueSet.UNKNOWN : null)
                .add(
                        "equals",
                        call -> !call.isStatic() && call.count() == 1
                                ? equality(call, call.self(), call.value(0))
                                : null)
                .add("getClass", LanguageModels::classOf)
                .add("toString", call -> call.count() == 0 ? textOf(call.receiver(), call.execution()) : null);
        table.of("java.lang.Class")
                .add("cast", call -> call.value(0))
                .add(
                        "isInstance",
                        call -> ofClass(
                                call,
                                type -> TypeTests.instanceOf(call.execution(), call.value(0), type.internalName())))
                .add("getName", call -> ofClass(call, JavaClass::binaryName))
                .add("getSimpleName", call -> call.receiver() instanceof JavaType type ? type.simpleName() : null)
                .add("desiredAssertionStatus", call -> false);
        table.of("java.util.function.Function").add("identity", call -> IDENTITY);
        table.of(
                        "org.springframework.util.Assert",
                        "com.google.common.base.Preconditions",
                        "org.apache.commons.lang3.Validate",
                        "cn.hutool.core.lang.Assert")
                .add("isTrue state checkArgument checkState", call -> {
                    call.execution().heap().assume(call.value(0), true);
                    return call.value(0).mayBe(true) ? ValueSet.UNKNOWN : ValueSet.NONE;
                })
                .add("notNull checkNotNull hasText hasLength notEmpty notBlank", call -> call.required(0));
        table.of("org.springframework.transaction.support.TransactionOperations")
                .add("execute", call -> call.apply(0, "doInTransaction", call.anyObject()));
    }

    private static ValueSet isPresent(ModelCall call, boolean outcome) {
        ValueSet value = call.execution().test(call.value(0));
        return value.map(one -> one instanceof NullValue != outcome ? 1 : 0).provingPresent(value, outcome);
    }

    private static ValueSet requireOrElse(ModelCall call, Supplier<ValueSet> otherwise) {
        return call.orElse(call.optionalArgument(), () -> otherwise.get().withoutNull());
    }

    private static @Nullable ValueSet textOrDefault(ModelCall call) {
        return call.count() == 2 ? TextModels.textOrNull(call.orElse(call.optionalArgument(), call::lastValue)) : null;
    }

    private static int ordinalOf(JavaMember constant) {
        return constant.owner().members(ElementKind.ENUM_CONSTANT).indexOf(constant);
    }

    private static ValueSet ofConstant(ModelCall call, FieldRef field, Function<JavaMember, Object> part) {
        Object unknown = field.equals(NAME) ? UnknownValue.TEXT : UnknownValue.ANY;
        HeapAccess access = call.execution().access();
        return call.self().fresh().map(one -> {
            if (one instanceof JavaMember constant) {
                return part.apply(constant);
            }
            Object kept =
                    one instanceof Instance made ? access.read(made, field).single() : unknown;
            return ValueSet.isScalar(kept) ? kept : unknown;
        });
    }

    private static @Nullable String textOf(Object one, Execution execution) {
        if (one instanceof JavaMember constant && constant.kind() == ElementKind.ENUM_CONSTANT) {
            return execution.program().hasCode(constant.owner().internalName()) ? constant.name() : null;
        }
        return ValueSet.isScalar(one) ? one.toString() : null;
    }

    /** Null unless the receiver is the literal of one class. */
    private static @Nullable Object ofClass(ModelCall call, Function<JavaClass, Object> answer) {
        return call.receiver() instanceof JavaType type && type.isClass() ? answer.apply(type.javaClass()) : null;
    }

    private static @Nullable Object classOf(ModelCall call) {
        return call.receiver() instanceof Instance made && made.isExact() && !Program.isLocal(made.className())
                ? call.execution().program().typeOf(made.className())
                : null;
    }

    static ValueSet equalityOfArguments(ModelCall call) {
        Execution execution = call.execution();
        return equality(call, execution.test(call.value(0)), execution.test(call.value(1)));
    }

    /** Where it is true, a value that may be null is not, if the other cannot be. */
    private static ValueSet equality(ModelCall call, ValueSet a, ValueSet b) {
        ValueSet verdict = ValueSet.ofTruth(areEqual(call, a, b));
        return a.mayBeNull() == b.mayBeNull() ? verdict : verdict.provingPresent(a.mayBeNull() ? a : b, true);
    }

    /** Null where that is open. */
    static @Nullable Boolean areEqual(ModelCall call, ValueSet a, ValueSet b) {
        if (ValueSet.isScalar(a.only()) && ValueSet.isScalar(b.only())) {
            return a.only().equals(b.only());
        }
        Boolean same = TypeTests.areSame(call.execution(), a, b);
        return (same == null && call.computes() && areDistinct(a.single(), b.single())) ? Boolean.FALSE : same;
    }

    /** Objects that stand-ins answer for have no equals of their own. */
    private static boolean areDistinct(Object a, Object b) {
        return StandIn.of(a, StandIn.class) != null && StandIn.of(b, StandIn.class) != null && !a.equals(b);
    }
}
