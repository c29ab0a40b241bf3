package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import org.jspecify.annotations.Nullable;

/** Finds the constructor or factory whose parameters are properties. They lend their annotations even to writing. */
record Creators(Jackson jackson, JavaClass javaClass, Visibility visibility) {
    /** @param names the implicit names of its parameters; null where reflection would not have them */
    record Creator(JavaMember executable, @Nullable List<String> names) {}

    @Nullable
    Creator find() {
        if (javaClass.isEnum()
                || (javaClass.element().getNestingKind() == NestingKind.MEMBER
                        && !javaClass.is(Modifier.STATIC)
                        && !javaClass.isRecord())) {
            return null;
        }
        List<JavaMember> constructors = new ArrayList<>();
        boolean hasDefault = false;
        for (JavaMember member : javaClass.members()) {
            boolean constructor = member.element().getKind() == ElementKind.CONSTRUCTOR;
            if (!constructor && (member.isField() || !member.is(Modifier.STATIC))) {
                continue;
            }
            String mode = modeOf(member);
            if (mode != null && member.parameterCount() > 0 && (mode.equals("DEFAULT") || mode.equals("PROPERTIES"))) {
                return creator(member);
            } else if (constructor && mode == null) {
                hasDefault |= member.parameterCount() == 0;
                if (member.parameterCount() > 0) {
                    constructors.add(member);
                }
            }
        }
        return implicit(constructors, hasDefault);
    }

    private @Nullable Creator implicit(List<JavaMember> constructors, boolean hasDefault) {
        JavaMember canonical = null;
        JavaMember named = null;
        for (JavaMember constructor : constructors) {
            // Every record has a canonical constructor, so a sole one needs no comparing of types.
            canonical =
                    (constructors.size() == 1 && !javaClass.recordComponents().isEmpty()) || isCanonical(constructor)
                            ? constructor
                            : canonical;
            named = hasNamedParameter(constructor) && (named == null || constructor.equals(canonical))
                    ? constructor
                    : named;
        }
        if (named != null && !named.equals(canonical)) {
            return creator(named);
        } else if (canonical != null) {
            return new Creator(canonical, javaClass.recordComponents());
        }
        boolean sole = constructors.size() == 1 && (jackson.isVersion3() || !hasDefault);
        return sole && visibility.showsCreator(constructors.get(0), jackson.isVersion3())
                ? creator(constructors.get(0))
                : null;
    }

    private @Nullable String modeOf(JavaMember executable) {
        JsonAnnotations json = jackson.select(executable.annotations());
        if (json.has("JsonCreator")) {
            return json.text("JsonCreator", "mode", "DEFAULT");
        }
        return executable.annotations().has("java.beans.ConstructorProperties") ? "PROPERTIES" : null;
    }

    private boolean hasNamedParameter(JavaMember constructor) {
        for (JavaMember parameter : constructor.parameters()) {
            if (!jackson.select(parameter.annotations())
                    .text("JsonProperty", "value", "")
                    .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean isCanonical(JavaMember constructor) {
        List<String> components = javaClass.recordComponents();
        if (!javaClass.isRecord() || components.size() != constructor.parameterCount()) {
            return false;
        }
        List<? extends RecordComponentElement> declared = javaClass.element().getRecordComponents();
        for (int i = 0; i < declared.size(); i++) {
            if (!javaClass
                    .classes()
                    .haveSameErasure(
                            declared.get(i), constructor.parameters().get(i).element())) {
                return false;
            }
        }
        return true;
    }

    private Creator creator(JavaMember executable) {
        Annotation listed = executable.annotations().find("java.beans.ConstructorProperties");
        List<String> names = listed != null ? listed.texts("value") : null;
        if (names == null) {
            names = executable.element().getKind() == ElementKind.CONSTRUCTOR && isCanonical(executable)
                    ? javaClass.recordComponents()
                    : executable.parameterNames();
        }
        return new Creator(executable, names != null && names.size() == executable.parameterCount() ? names : null);
    }
}
