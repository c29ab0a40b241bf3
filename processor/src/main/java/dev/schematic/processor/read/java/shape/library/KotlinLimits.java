package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The Kotlin classes whose JSON our rules do not give. */
final class KotlinLimits {
    private KotlinLimits() {}

    /** Why, as a clause that follows "a Kotlin class"; null where the rules fit. */
    static @Nullable String of(JavaClass javaClass, Direction direction, Jackson jackson) {
        KotlinClass kotlin = javaClass.kotlin();
        if (kotlin == null || javaClass.isEnum()) {
            return null;
        } else if (javaClass.has(KotlinNames.VALUE_CLASS) || hasValueClassGetter(javaClass)) {
            return "that is a value class or has one as a property";
        } else if (javaClass.has("kotlinx.serialization.Serializable")) {
            return "that Spring may write with kotlinx.serialization";
        } else if (Stream.of("sequences.Sequence", "ranges.ClosedRange", "text.Regex")
                .anyMatch(name -> javaClass.isSubtypeOf(KotlinNames.PREFIX + name))) {
            return "that jackson-module-kotlin writes in its own way";
        } else if (!jackson.followsKotlin(javaClass) || kotlin.equals(KotlinClass.UNREAD)) {
            return dependsOnModule(javaClass, direction, jackson)
                    ? "whose JSON depends on jackson-module-kotlin, and either the mapper is not seen to have that or the class's metadata cannot be read"
                    : null;
        }
        return direction == Direction.READ && hasUnreadCreator(javaClass, kotlin, jackson)
                ? "that is made by a factory, or by a constructor that takes a value class"
                : null;
    }

    /** The compiler adds a hash to the name of such a getter. */
    private static boolean hasValueClassGetter(JavaClass javaClass) {
        return javaClass.lineage().stream()
                .filter(owner -> owner.kotlin() != null)
                .flatMap(owner -> owner.members().stream())
                .anyMatch(member -> isGetter(member, "(get|is).+-.+"));
    }

    private static boolean hasUnreadCreator(JavaClass javaClass, KotlinClass kotlin, Jackson jackson) {
        boolean hidesPrimary = kotlin.members().values().stream()
                        .anyMatch(member -> member.kind() == KotlinMember.Kind.PRIMARY_CONSTRUCTOR)
                && javaClass.members().stream()
                        .noneMatch(member -> member.isKotlin(KotlinMember.Kind.PRIMARY_CONSTRUCTOR));
        return (hidesPrimary && !javaClass.isAbstract())
                || javaClass.members(ElementKind.METHOD).stream()
                        .anyMatch(method -> jackson.select(method.annotations()).has("JsonCreator"));
    }

    /** The module keeps the name {@code isOpen}, and knows constructors by their metadata. */
    private static boolean dependsOnModule(JavaClass javaClass, Direction direction, Jackson jackson) {
        List<JavaMember> constructors = javaClass.members(ElementKind.CONSTRUCTOR);
        return javaClass.members().stream().anyMatch(member -> isGetter(member, "is\\p{Lu}.*"))
                || constructors.stream()
                        .flatMap(constructor -> constructor.parameters().stream())
                        .anyMatch(parameter ->
                                !jackson.select(parameter.annotations()).isEmpty())
                || (direction == Direction.READ
                        && !javaClass.isAbstract()
                        && constructors.stream().noneMatch(constructor -> constructor.parameterCount() == 0));
    }

    private static boolean isGetter(JavaMember member, String namePattern) {
        return !member.isField()
                && member.parameterCount() == 0
                && member.is(Modifier.PUBLIC)
                && !member.is(Modifier.STATIC)
                && member.name().matches(namePattern);
    }
}
