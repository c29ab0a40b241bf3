package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The predicates with which configuration picks controllers: lambdas, Spring's {@code HandlerTypePredicate}, and their combinations. */
final class TypePredicates {
    private static final String HANDLER_TYPES = "org/springframework/web/method/HandlerTypePredicate";
    private static final List<String> OPERATORS = List.of("and", "or", "negate", "not");

    private TypePredicates() {}

    /** Null where that is decided at run time. */
    static @Nullable Boolean test(Execution execution, Object predicate, JavaClass controller) {
        if (predicate instanceof Modelled modelled) {
            return modelled.test(execution, controller);
        }
        List<ValueSet> arguments = List.of(ValueSet.of(controller.asRawType()));
        ValueSet verdict = execution.attempt(() -> execution.callBack(ValueSet.of(predicate), "test", arguments));
        return (verdict == null || verdict.isEmpty()) ? null : verdict.truth();
    }

    /** The result of a call that makes or serves such a predicate; otherwise null. */
    static @Nullable Object resultOf(Invocation call) {
        if (call.className().startsWith(HANDLER_TYPES) && call.isStatic()) {
            return new Selectors().receive(call);
        } else if (call.method().equals("test") && call.receiver() instanceof Modelled modelled) {
            Boolean verdict = (call.argument(0) instanceof JavaType type && type.isClass())
                    ? test(call.execution(), modelled, type.javaClass())
                    : null;
            return verdict == null ? UnknownValue.ANY : verdict;
        } else if (OPERATORS.contains(call.method()) && call.owner().isSubtypeOf("java.util.function.Predicate")) {
            Object first = call.isStatic() ? call.argument(0) : call.receiver();
            return new Combination(call.method(), first, call.argument(0));
        } else if (call.className().endsWith("PathMatcher") && call.method().equals("match")) {
            return antMatch(call);
        }
        return ReflectiveCalls.resultOf(call);
    }

    /** An {@code AntPathMatcher} with dots as its separator is the usual way to match packages. */
    private static @Nullable Boolean antMatch(Invocation call) {
        Invocation maker = Invocation.makerOf(call.receiver());
        if (maker == null
                || !maker.describe().equals("AntPathMatcher")
                || !maker.argument(0).equals(".")
                || !(call.argument(0) instanceof String pattern && pattern.matches("[\\w.*?]+"))
                || !(call.argument(1) instanceof String name)) {
            return null;
        }
        String regex = Stream.of(pattern.split("\\.", -1))
                .map(step -> step.equals("**")
                        ? "(?:[^.]+\\.)*"
                        : step.replace("*", "[^.]*").replace("?", "[^.]") + "\\.")
                .collect(Collectors.joining());
        return Pattern.matches(regex, name + ".");
    }

    private sealed interface Modelled {
        @Nullable
        Boolean test(Execution execution, JavaClass controller);
    }

    private record Combination(String operator, Object first, Object second) implements Modelled {
        @Override
        public @Nullable Boolean test(Execution execution, JavaClass controller) {
            Boolean one = TypePredicates.test(execution, first, controller);
            if (operator.equals("negate") || operator.equals("not")) {
                return one == null ? null : !one;
            }
            Boolean decisive = operator.equals("or");
            Boolean other = decisive.equals(one) ? one : TypePredicates.test(execution, second, controller);
            return decisive.equals(other) ? decisive : one == null ? null : other;
        }
    }

    /** A {@code HandlerTypePredicate}, and its builder. It takes a class that any selector takes, or all if it has none. */
    private static final class Selectors implements Modelled, StandIn {
        private final List<Predicate<JavaClass>> selectors = new ArrayList<>();
        private boolean known = true;

        @Override
        public Object receive(Invocation call) {
            for (Item item : call.spread()) {
                Object value = item.isCertain() ? item.value().single() : UnknownValue.ANY;
                if (value instanceof String name) {
                    selectors.add(controller -> WebApplication.isBelow(controller, name));
                } else if (!(value instanceof JavaType type && type.isClass())) {
                    known = false;
                } else if (call.method().endsWith("Class")) {
                    selectors.add(controller ->
                            WebApplication.isBelow(controller, type.javaClass().packageName()));
                } else if (call.method().endsWith("Type")) {
                    selectors.add(controller -> controller.isSubtypeOf(type.name()));
                } else {
                    selectors.add(controller -> SpringAnnotation.find(type.name(), controller) != null);
                }
            }
            return this;
        }

        @Override
        public @Nullable Boolean test(Execution execution, JavaClass controller) {
            if (selectors.stream().anyMatch(selector -> selector.test(controller))) {
                return true;
            }
            return known ? selectors.isEmpty() : null;
        }
    }
}
