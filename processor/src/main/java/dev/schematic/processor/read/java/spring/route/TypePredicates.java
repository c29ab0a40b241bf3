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
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The predicates with which configuration picks controllers: lambdas, Spring's {@code HandlerTypePredicate}, and their combinations. */
final class TypePredicates {
    private static final String HANDLER_TYPES = "org/springframework/web/method/HandlerTypePredicate";

    private TypePredicates() {}

    /** Null where that is decided at run time. */
    static @Nullable Boolean test(Execution execution, Object predicate, JavaClass controller) {
        if (predicate instanceof Selectors selectors) {
            return selectors.match(controller);
        } else if (predicate instanceof Combination combination) {
            return combination.test(execution, controller);
        }
        ValueSet verdict = execution.attempt(
                () -> execution.callBack(ValueSet.of(predicate), "test", List.of(ValueSet.of(controller.asRawType()))));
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
        } else if (isCombination(call)) {
            return new Combination(
                    call.method(), call.isStatic() ? call.argument(0) : call.receiver(), call.argument(0));
        } else if (call.className().endsWith("PathMatcher") && call.method().equals("match")) {
            return antMatch(call);
        }
        return ReflectiveCalls.resultOf(call);
    }

    private static boolean isCombination(Invocation call) {
        return List.of("and", "or", "negate", "not").contains(call.method())
                && call.owner().isSubtypeOf("java.util.function.Predicate");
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

    private sealed interface Modelled {}

    private record Combination(String operator, Object first, Object second) implements Modelled {
        @Nullable
        Boolean test(Execution execution, JavaClass controller) {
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
        private final List<Selector> selectors = new ArrayList<>();

        /** The kind is the name of the method that added it. */
        private record Selector(String kind, Object value) {}

        @Override
        public Object receive(Invocation call) {
            for (Item item : call.spread()) {
                selectors.add(new Selector(
                        call.method(), item.isCertain() ? item.value().single() : UnknownValue.ANY));
            }
            return this;
        }

        @Nullable
        Boolean match(JavaClass controller) {
            boolean known = true;
            for (Selector selector : selectors) {
                Boolean matches = matches(selector, controller);
                if (Boolean.TRUE.equals(matches)) {
                    return true;
                }
                known &= matches != null;
            }
            return known ? selectors.isEmpty() : null;
        }

        private static @Nullable Boolean matches(Selector selector, JavaClass controller) {
            if (selector.value() instanceof String name) {
                return isBelow(controller, name);
            } else if (!(selector.value() instanceof JavaType type && type.isClass())) {
                return null;
            } else if (selector.kind().endsWith("Class")) {
                return isBelow(controller, type.javaClass().packageName());
            } else {
                return selector.kind().endsWith("Type")
                        ? controller.isSubtypeOf(type.name())
                        : SpringAnnotation.find(type.name(), controller) != null;
            }
        }

        private static boolean isBelow(JavaClass controller, String packageName) {
            return controller.name().startsWith(packageName.endsWith(".") ? packageName : packageName + ".");
        }
    }
}
