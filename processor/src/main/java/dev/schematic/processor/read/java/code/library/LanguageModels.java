package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.anything;
import static dev.schematic.processor.read.java.code.library.Containers.apply;
import static dev.schematic.processor.read.java.code.library.Containers.ifPresent;
import static dev.schematic.processor.read.java.code.library.Containers.orElse;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** {@code Object}, {@code Objects}, the boxes, enums, classes and functions, and the checks that libraries have. */
final class LanguageModels {
    private static final FieldRef NAME = FieldRef.ofModel("name");
    private static final FieldRef ORDINAL = FieldRef.ofModel("ordinal");

    private LanguageModels() {}

    static void addTo(ModelTable table) {
        table.of("java.util.Objects")
                .add("requireNonNull", call -> call.execution().dereference(call.value(0)))
                .add("isNull", call -> isPresent(call, false))
                .add("nonNull", call -> isPresent(call, true))
                .add(
                        "requireNonNullElse",
                        call -> orDefault(call, () -> call.value(1).withoutNull()))
                .add(
                        "requireNonNullElseGet",
                        call -> orDefault(
                                call, () -> apply(call, call.value(1), "get").withoutNull()))
                .add(
                        "toString",
                        call -> call.count() == 2
                                ? orDefault(call, () -> call.value(1))
                                        .map(one -> one instanceof NullValue ? one : UnknownValue.TEXT)
                                : null)
                .add("equals", LanguageModels::equalityOfArguments);
        table.of("java.lang.Number", "java.lang.Boolean", "java.lang.Character")
                .add(
                        "valueOf",
                        call -> call.className().startsWith("java/lang/")
                                        && call.parameterType(0).kind().isPrimitive()
                                ? call.boxed(0)
                                : null)
                .add(
                        "intValue longValue doubleValue floatValue shortValue byteValue booleanValue charValue",
                        call -> Primitives.unbox(call.self(), Type.getReturnType(call.descriptor())));
        table.of("java.lang.Enum")
                .add("<init>", call -> {
                    call.execution().store(call.self(), NAME, call.value(0));
                    call.execution().store(call.self(), ORDINAL, call.value(1));
                    return Program.isPlatform(call.className()) ? ValueSet.UNKNOWN : null;
                })
                .add(
                        "ordinal",
                        call -> ofConstant(
                                call,
                                ORDINAL,
                                constant -> constant.owner()
                                        .members(ElementKind.ENUM_CONSTANT)
                                        .indexOf(constant)))
                .add("name", call -> ofConstant(call, NAME, JavaMember::name))
                .add(
                        "valueOf",
                        call -> call.count() == 2 && call.argument(0) instanceof JavaType type
                                ? call.execution().unknowns().of(type, call.provenance(Provenance.UNKNOWN_KIND))
                                : null);
        table.of("java.lang.Object")
                .add(
                        "<init>",
                        call -> List.of("java/lang/Object", "java/lang/Record").contains(call.className())
                                ? ValueSet.UNKNOWN
                                : null)
                .add(
                        "equals",
                        call -> call.isStatic() || call.count() != 1
                                ? null
                                : equality(call, call.self(), call.value(0)))
                .add("getClass", LanguageModels::classOf)
                .add(
                        "toString",
                        call -> call.count() > 0
                                ? null
                                : call.receiver() instanceof JavaMember constant
                                                && constant.kind() == ElementKind.ENUM_CONSTANT
                                                && call.execution()
                                                        .program()
                                                        .hasCode(
                                                                constant.owner().internalName())
                                        ? constant.name()
                                        : ValueSet.isScalar(call.receiver())
                                                ? call.receiver().toString()
                                                : null);
        table.of("java.lang.Class")
                .add("cast", call -> call.value(0))
                .add(
                        "isInstance",
                        call -> call.receiver() instanceof JavaType type && type.isClass()
                                ? call.value(0)
                                        .map(one -> ValueSet.ofTruth(TypeTests.isInstance(
                                                        call.execution(),
                                                        one,
                                                        type.javaClass().internalName()))
                                                .single())
                                        .provingPresent(call.value(0), true)
                                : null)
                .add(
                        "getName",
                        call -> call.receiver() instanceof JavaType type && type.isClass()
                                ? type.javaClass().binaryName()
                                : null)
                .add("getSimpleName", call -> call.receiver() instanceof JavaType type ? type.simpleName() : null)
                .add("desiredAssertionStatus", call -> false);
        table.of("java.util.function.Function").add("identity", call -> Functions.IDENTITY);
        table.of(
                        "org.springframework.util.Assert",
                        "com.google.common.base.Preconditions",
                        "org.apache.commons.lang3.Validate",
                        "cn.hutool.core.lang.Assert")
                .add("isTrue state checkArgument checkState", call -> {
                    call.execution().heap().assume(call.value(0), true);
                    return call.value(0).mayBe(true) ? ValueSet.UNKNOWN : ValueSet.NONE;
                })
                .add(
                        "notNull checkNotNull hasText hasLength notEmpty notBlank",
                        call -> call.execution().dereference(call.value(0)));
        table.of("org.springframework.transaction.support.TransactionOperations")
                .add(
                        "execute",
                        call -> apply(
                                call,
                                call.value(0),
                                "doInTransaction",
                                anything(call).withoutNull()));
    }

    private enum Functions implements StandIn {
        IDENTITY;

        @Override
        public @Nullable Object receive(Invocation call) {
            return call.method().equals("apply") ? call.value(0) : null;
        }
    }

    private static ValueSet isPresent(Invocation call, boolean outcome) {
        ValueSet value = call.execution().test(call.value(0));
        return value.map(one -> one instanceof NullValue != outcome ? 1 : 0).provingPresent(value, outcome);
    }

    private static ValueSet orDefault(Invocation call, Supplier<ValueSet> otherwise) {
        return orElse(call, ifPresent(call.execution().test(call.value(0))), otherwise);
    }

    private static ValueSet ofConstant(Invocation call, FieldRef field, Function<JavaMember, Object> part) {
        Object unknown = field.equals(NAME) ? UnknownValue.TEXT : UnknownValue.ANY;
        return call.self()
                .map(one -> {
                    Object known = one instanceof JavaMember constant
                            ? part.apply(constant)
                            : one instanceof Instance made
                                    ? call.execution()
                                            .access()
                                            .read(made, field)
                                            .single()
                                    : unknown;
                    return ValueSet.isScalar(known) ? known : unknown;
                })
                .fresh();
    }

    private static @Nullable Object classOf(Invocation call) {
        return call.receiver() instanceof Instance made && made.isExact() && !Program.isLocal(made.className())
                ? call.execution().program().typeOf(made.className())
                : null;
    }

    static ValueSet equalityOfArguments(Invocation call) {
        return equality(
                call, call.execution().test(call.value(0)), call.execution().test(call.value(1)));
    }

    /** Where it is true, a value that may be null is not, if the other cannot be. */
    private static ValueSet equality(Invocation call, ValueSet a, ValueSet b) {
        ValueSet verdict = ValueSet.ofTruth(areEqual(call, a, b));
        return a.mayBeNull() == b.mayBeNull() ? verdict : verdict.provingPresent(a.mayBeNull() ? a : b, true);
    }

    /** Null where that is open. */
    static @Nullable Boolean areEqual(Invocation call, ValueSet a, ValueSet b) {
        if (a.alternatives().size() == 1
                && b.alternatives().size() == 1
                && ValueSet.isScalar(a.single())
                && ValueSet.isScalar(b.single())) {
            return a.single().equals(b.single());
        }
        Boolean same = TypeTests.areSame(call.execution(), a, b);
        return (same == null && call.execution().environment().computes() && areDistinct(a.single(), b.single()))
                ? Boolean.FALSE
                : same;
    }

    /** Objects that stand-ins answer for have no equals of their own. */
    private static boolean areDistinct(Object a, Object b) {
        return StandIn.of(a, StandIn.class) != null && StandIn.of(b, StandIn.class) != null && !a.equals(b);
    }
}
