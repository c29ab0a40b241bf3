package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constructors and factories that Jackson makes an object with. Their parameters lend their annotations even
 * to writing.
 *
 * @param isProperty whether the class shows a property of some name
 */
record Creators(
        Jackson jackson,
        JavaClass javaClass,
        MixIns mixIns,
        Visibility visibility,
        boolean hasJsonValue,
        Predicate<String> isProperty) {
    private static final String CONSTRUCTOR_PROPERTIES = "java.beans.ConstructorProperties";
    private static final Set<String> SCALARS = Set.of(
            "boolean",
            "double",
            "int",
            "long",
            "java.lang.Boolean",
            "java.lang.Double",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.String",
            "java.math.BigDecimal",
            "java.math.BigInteger");

    /** @param names the implicit names of its parameters; null where reflection would not have them */
    record Creator(JavaMember executable, @Nullable List<String> names) {}

    /**
     * @param byProperties the one whose parameters are properties
     * @param delegates the parameters that each take the whole JSON value
     * @param hasDefault whether there is a constructor without parameters
     */
    record Choice(@Nullable Creator byProperties, List<JavaMember> delegates, boolean hasDefault) {}

    Choice choose(Direction direction) {
        boolean isInner = javaClass.element().getNestingKind() == NestingKind.MEMBER && !javaClass.is(Modifier.STATIC);
        if ((javaClass.isEnum() && direction == Direction.WRITE) || (isInner && !javaClass.isRecord())) {
            return new Choice(null, List.of(), true);
        }
        List<JavaMember> constructors = new ArrayList<>();
        List<JavaMember> delegates = new ArrayList<>(0);
        JavaMember annotated = null;
        boolean hasDefault = false;
        boolean prefersDefault = false;
        for (JavaMember member : javaClass.members()) {
            boolean constructor = member.kind() == ElementKind.CONSTRUCTOR;
            boolean eligible = constructor ? !javaClass.isEnum() : !member.isField() && member.is(Modifier.STATIC);
            String mode = eligible ? modeOf(member) : "DISABLED";
            if (mode.equals("DISABLED")) {
                continue;
            }
            if (member.parameterCount() == 0) {
                hasDefault |= constructor || !mode.isEmpty();
                prefersDefault |= !mode.isEmpty();
            } else if (mode.isEmpty() && constructor) {
                constructors.add(member);
            } else if (!mode.isEmpty() && delegates(member, mode)) {
                delegates.add(delegateOf(member));
            } else if (!mode.isEmpty()
                    && (annotated == null || (isAnnotatedCreator(member) && !isAnnotatedCreator(annotated)))) {
                annotated = member;
            }
        }
        Creator creator = annotated != null ? creator(annotated) : null;
        if (creator == null && !prefersDefault) {
            creator = implicit(constructors, hasDefault, !delegates.isEmpty());
        }
        if (creator == null && delegates.isEmpty() && !hasDefault) {
            delegates.addAll(scalarDelegates(constructors));
        }
        return new Choice(creator, delegates, hasDefault);
    }

    /** For a sole parameter with no mode, Jackson goes by whether it is named like a property. */
    private boolean delegates(JavaMember creator, String mode) {
        if (!mode.equals("DEFAULT")) {
            return mode.equals("DELEGATING");
        } else if (creator.parameterCount() > 1) {
            return false;
        }
        List<String> names = creator(creator).names();
        return switch (jackson.mapper().constructorDetector()) {
            case "USE_DELEGATING" -> true;
            case "USE_PROPERTIES_BASED" -> false;
            default -> !hasNamedParameter(creator) && (hasJsonValue || names == null || !isProperty.test(names.get(0)));
        };
    }

    private JavaMember delegateOf(JavaMember creator) {
        int index = 0;
        while (index + 1 < creator.parameterCount()
                && mixIns.onParameter(creator, index).has("JacksonInject")) {
            index++;
        }
        return creator.parameters().get(index);
    }

    /** A constructor that takes one string, number or boolean needs no annotation. */
    private List<JavaMember> scalarDelegates(List<JavaMember> constructors) {
        return constructors.stream()
                .filter(constructor -> constructor.parameterCount() == 1 && constructor.is(Modifier.PUBLIC))
                .map(constructor -> constructor.parameters().get(0))
                .filter(parameter -> SCALARS.contains(parameter.type().name()))
                .toList();
    }

    private @Nullable Creator implicit(List<JavaMember> constructors, boolean hasDefault, boolean hasDelegate) {
        JavaMember canonical = null;
        JavaMember named = null;
        for (JavaMember constructor : constructors) {
            canonical = isCanonical(constructor) || isPrimary(constructor) ? constructor : canonical;
            named = hasNamedParameter(constructor) && (named == null || constructor.equals(canonical))
                    ? constructor
                    : named;
        }
        if (named != null && !named.equals(canonical)) {
            return creator(named);
        } else if (canonical != null) {
            return javaClass.isRecord() ? new Creator(canonical, javaClass.recordComponents()) : creator(canonical);
        }
        String detector = jackson.mapper().constructorDetector();
        boolean byProperties = detector.equals("USE_PROPERTIES_BASED");
        if (constructors.size() != 1
                || hasDelegate
                || detector.equals("EXPLICIT_ONLY")
                || (hasDefault && !jackson.isVersion3() && !byProperties)
                || !visibility.showsCreator(constructors.get(0), jackson.isVersion3())) {
            return null;
        }
        Creator sole = creator(constructors.get(0));
        List<String> names = sole.names();
        if (names == null) {
            return null;
        }
        boolean takesProperty = !detector.equals("USE_DELEGATING") && isProperty.test(names.get(0));
        return names.size() > 1 || byProperties || takesProperty ? sole : null;
    }

    /** Empty where nothing marks it as a creator. */
    private String modeOf(JavaMember executable) {
        JsonAnnotations json = mixIns.on(executable);
        if (json.has("JsonCreator")) {
            return json.text("JsonCreator", "mode", "DEFAULT");
        }
        boolean listsNames = executable.annotations().has(CONSTRUCTOR_PROPERTIES);
        return listsNames && jackson.isOn(JacksonFeature.INFER_CREATOR_FROM_CONSTRUCTOR_PROPERTIES) ? "PROPERTIES" : "";
    }

    private boolean isAnnotatedCreator(JavaMember executable) {
        return mixIns.on(executable).has("JsonCreator");
    }

    private boolean hasNamedParameter(JavaMember creator) {
        for (int i = 0; i < creator.parameterCount(); i++) {
            JsonAnnotations json = mixIns.onParameter(creator, i);
            if (!json.text("JsonProperty", "value", "").isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Kotlin's module leaves a constructor to Jackson if it takes only a string that is no property. */
    private boolean isPrimary(JavaMember constructor) {
        if (!jackson.followsKotlin(javaClass) || !constructor.isKotlin(KotlinMember.Kind.PRIMARY_CONSTRUCTOR)) {
            return false;
        }
        List<String> names = constructor.kotlinParameterNames();
        return names == null
                || names.size() != 1
                || !constructor.parameters().get(0).type().name().equals("java.lang.String")
                || mixIns.onParameter(constructor, 0).has("JsonProperty")
                || requireNonNull(javaClass.kotlin()).hasProperty(names.get(0));
    }

    private boolean isCanonical(JavaMember constructor) {
        List<String> components = javaClass.recordComponents();
        if (!javaClass.isRecord() || components.size() != constructor.parameterCount()) {
            return false;
        }
        // Every record has a canonical constructor, so a sole one needs no comparing of types.
        if (javaClass.members(ElementKind.CONSTRUCTOR).size() == 1) {
            return true;
        }
        List<? extends RecordComponentElement> declared = javaClass.element().getRecordComponents();
        for (int i = 0; i < declared.size(); i++) {
            JavaMember parameter = constructor.parameters().get(i);
            if (!javaClass.classes().haveSameErasure(declared.get(i), parameter.element())) {
                return false;
            }
        }
        return true;
    }

    private Creator creator(JavaMember executable) {
        Annotation listed = executable.annotations().find(CONSTRUCTOR_PROPERTIES);
        List<String> names = listed != null ? listed.texts("value") : null;
        if (names == null && jackson.followsKotlin(javaClass)) {
            names = executable.kotlinParameterNames();
        }
        if (names == null) {
            names = executable.kind() == ElementKind.CONSTRUCTOR && isCanonical(executable)
                    ? javaClass.recordComponents()
                    : jackson.isOn(JacksonFeature.DETECT_PARAMETER_NAMES) ? executable.reflectedParameterNames() : null;
        }
        return new Creator(executable, names != null && names.size() == executable.parameterCount() ? names : null);
    }
}
