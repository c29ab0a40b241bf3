package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The Kotlin classes whose JSON our rules do not give. */
final class KotlinLimits {
    private KotlinLimits() {}

    /** Why, as a clause that follows "a Kotlin class"; null where the rules fit. */
    static @Nullable String of(JavaClass javaClass, Jackson jackson) {
        KotlinClass kotlin = javaClass.kotlin();
        if (kotlin == null || javaClass.isEnum()) {
            return null;
        } else if (javaClass.has("kotlinx.serialization.Serializable")) {
            return "that Spring may write with kotlinx.serialization";
        } else if (!jackson.followsKotlin(javaClass)) {
            return null;
        } else if (kotlin.equals(KotlinClass.UNREAD)) {
            return "whose metadata cannot be read";
        }
        return kotlin.wrapped() != null && isMoreThanItWraps(javaClass, jackson)
                ? "that wraps a value, and has a type id or a function with @JsonValue or @JsonCreator"
                : null;
    }

    /** The functions of a value class are static. So is its constructor, on which an annotation changes nothing. */
    private static boolean isMoreThanItWraps(JavaClass valueClass, Jackson jackson) {
        return jackson.annotationsOf(valueClass).has("JsonTypeInfo")
                || valueClass.members(ElementKind.METHOD).stream()
                        .filter(method ->
                                method.is(Modifier.STATIC) && !method.name().equals("constructor-impl"))
                        .map(method -> jackson.select(method.annotations()))
                        .anyMatch(json -> json.has("JsonValue") || json.has("JsonCreator"));
    }
}
