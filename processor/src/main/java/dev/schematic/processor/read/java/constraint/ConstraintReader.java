package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.CheckedFields;
import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the constraints of properties: those of their fields and getters in all supertypes, at any depth of container. */
public final class ConstraintReader {
    /** What the reader of types does for us. */
    public interface Host {
        /** The JSON of a class that is written as its {@code @JsonValue}. */
        Type valueTypeOf(JavaType type);

        /** The {@code @JsonValue} of a class that is written as one; otherwise null. */
        @Nullable
        ConstrainedMembers jsonValueOf(JavaType type);

        /** Warns at a member, or at the class if that is null. */
        void warn(JavaClass owner, @Nullable JavaMember member, String message);
    }

    private final Host host;
    private final boolean forValidators;
    private final ConstraintAnnotations annotations;
    private final JavaClasses classes;
    private final Set<JavaClass> unwrapping = new HashSet<>();
    private final Map<JavaClass, List<WideCheck>> wideChecks = new HashMap<>();
    private @Nullable BuiltInConstraints meanings;

    /** Unless it is for a format that validates, nothing is left out, so nothing is warned of. */
    public ConstraintReader(JavaClasses classes, boolean forValidators, Host host) {

        this.host = host;
        this.forValidators = forValidators;
        this.annotations = new ConstraintAnnotations(classes);
        this.classes = classes;
    }

    private BuiltInConstraints meanings() {
        if (meanings == null) {
            meanings = new BuiltInConstraints(new PatternConstraints(classes, forValidators));
        }
        return meanings;
    }

    /** The constraints of a property whose value has this type in JSON. */
    public List<Constraint> of(JavaType owner, ConstrainedMembers property, Type json) {
        Set<Constraint> found = null;
        for (JavaMember member : property.withField()) {
            if (isValidated(member, owner) && mayConstrain(member)) {
                found = found != null ? found : new LinkedHashSet<>();
                new Reading(owner.javaClass(), member, found).read(owner, json, List.of());
            }
        }
        for (WideCheck check : wideChecks.computeIfAbsent(owner.javaClass(), this::wideChecksOf)) {
            if (property.withField().stream().noneMatch(member -> member.equals(check.getter()))
                    && check.fields()
                            .mayInclude(property.withField().stream()
                                    .filter(JavaMember::isField)
                                    .findFirst()
                                    .orElse(null))) {
                found = found != null ? found : new LinkedHashSet<>();
                found.add(new Constraint(Rule.Plain.UNCHECKED, List.of(), "", "", check.groups()));
            }
        }
        return found == null ? List.of() : List.copyOf(found);
    }

    /** A constraint on a class, or on a getter, bears on each field that its code looks at. */
    private record WideCheck(@Nullable JavaMember getter, CheckedFields fields, Set<String> groups) {}

    private List<WideCheck> wideChecksOf(JavaClass bean) {
        List<WideCheck> checks = new ArrayList<>();
        for (JavaClass declaring : hierarchyOf(bean)) {
            for (ConstraintUse constraint : annotations.in(declaring.annotations())) {
                checks.add(new WideCheck(
                        null,
                        new CheckedFields(bean, constraint.validatorMethod(), 1),
                        Groups.of(constraint, declaring, bean)));
            }
            for (JavaMember getter : declaring.members(ElementKind.METHOD)) {
                if (annotations.hasAny(getter.annotations())
                        && isValidated(getter, bean.asType())
                        && !isPlain(getter)) {
                    CheckedFields fields = new CheckedFields(bean, getter, 0);
                    annotations
                            .in(getter.annotations())
                            .forEach(constraint ->
                                    checks.add(new WideCheck(getter, fields, Groups.of(constraint, declaring, bean))));
                }
            }
        }
        return checks;
    }

    private static boolean isPlain(JavaMember getter) {
        FieldUse use = FieldUse.of(getter);
        return use == null || use.returnedField() != null;
    }

    private static List<JavaClass> hierarchyOf(JavaClass bean) {
        List<JavaClass> hierarchy = new ArrayList<>(List.of(bean));
        bean.ancestors().values().forEach(ancestor -> hierarchy.add(ancestor.javaClass()));
        hierarchy.removeIf(JavaClass::isPlatform);
        return hierarchy;
    }

    /** The constraints on one parameter, field or getter of the owner, whose value has this type in a request. */
    public List<Constraint> of(JavaType owner, JavaMember member, Type sent) {
        Set<Constraint> found = new LinkedHashSet<>();
        if (mayConstrain(member)) {
            new Reading(owner.javaClass(), member, found).read(owner, sent, List.of());
        }
        return List.copyOf(found);
    }

    /** Warns of the constraints that belong to no property: those on the class, on getters that JSON leaves out, and on fields that it shows only in part. */
    public void warnOfOthers(JavaClass bean, Set<JavaMember> inProperties) {

        JavaType type = bean.asType();
        for (JavaClass declaring : hierarchyOf(bean)) {
            warnOfAll(bean, declaring, null, "it is about the whole object");
            for (JavaMember member : declaring.members(ElementKind.METHOD)) {
                if (isValidated(member, type) && !inProperties.contains(member)) {
                    warnOfAll(bean, declaring, member, "the getter is no property in JSON");
                }
            }
            for (JavaMember field : declaring.members(ElementKind.FIELD)) {
                if (!inProperties.contains(field)
                        && annotations.hasAny(field.annotations())
                        && isUsedBy(inProperties, field)) {
                    warnOfAll(bean, declaring, field, "the JSON does not show the field as it is");
                }
            }
        }
    }

    private static boolean isUsedBy(Set<JavaMember> accessors, JavaMember field) {
        return accessors.stream().map(FieldUse::of).anyMatch(use -> use != null && use.reads(field));
    }

    private void warnOfAll(JavaClass bean, JavaClass declaring, @Nullable JavaMember member, String obstacle) {
        for (ConstraintUse constraint :
                annotations.in(member == null ? declaring.annotations() : member.annotations())) {
            warn(constraint.asWritten(), bean, declaring, member, obstacle);
        }
    }

    private void warn(
            ConstraintUse constraint,
            JavaClass bean,
            JavaClass declaring,
            @Nullable JavaMember member,
            String obstacle) {
        if (forValidators && Groups.areUsedBy(bean, Groups.of(constraint, declaring, bean))) {
            String name = constraint.type().simpleName();
            String outer = constraint.written().simpleName();
            host.warn(
                    declaring,
                    member,
                    "@" + name + (outer.equals(name) ? "" : " in @" + outer) + " on "
                            + (member == null ? declaring.simpleName() : member.describe())
                            + " is left out of the schemas, because " + obstacle
                            + ". Check it in the front end yourself, or leave it to the server.");
        }
    }

    /** A validator looks at fields and JavaBeans getters. Setters, parameters and a record's accessors do not count. */
    private static boolean isValidated(JavaMember member, JavaType owner) {
        String name = member.name();
        boolean getter = member.kind() == ElementKind.METHOD
                && member.parameterCount() == 0
                && (name.startsWith("get")
                        || ((name.startsWith("is") || name.startsWith("has"))
                                && member.type().kind() == TypeKind.BOOLEAN));
        return (member.isField() || getter)
                && !member.is(Modifier.STATIC)
                && owner.isSubtypeOf(member.owner().name());
    }

    private boolean mayConstrain(JavaMember member) {
        return annotations.hasAny(member.annotations()) || mayConstrain(member.type());
    }

    private boolean mayConstrain(JavaType type) {
        for (JavaType argument : type.arguments()) {
            if (annotations.hasAny(argument.annotations()) || mayConstrain(argument)) {
                return true;
            }
        }
        return host.jsonValueOf(type) != null;
    }

    /** Gathers the constraints of one member. */
    private final class Reading {
        private final JavaClass bean;
        private final JavaMember member;
        private final Set<Constraint> found;

        Reading(JavaClass bean, JavaMember member, Set<Constraint> found) {
            this.bean = bean;
            this.member = member;
            this.found = found;
        }

        void read(JavaType owner, Type json, List<Constraint.Step> path) {
            read(member.annotations(), member.type(), new ConstrainedValue(owner.typeOf(member), json, path));
        }

        /** @param written the type as the member spells it, since no other annotations count; null beyond that */
        private void read(Annotations here, @Nullable JavaType written, ConstrainedValue subject) {
            List<ContainerElement> contents = ContainerElement.of(written, subject);
            for (ConstraintUse constraint : annotations.in(here)) {
                boolean unwraps = constraint.hasUnwrapping("Unwrap") && contents.size() == 1;
                if (!(constraint.hasUnwrapping("Skip") && subject.isOptionalNumber())) {
                    add(constraint, unwraps ? contents.get(0).subject() : subject);
                }
            }
            for (ContainerElement content : contents) {
                read(content.annotations(), content.written(), content.subject());
            }
            readJsonValue(subject);
        }

        private void add(ConstraintUse constraint, ConstrainedValue subject) {
            Set<String> groups = Groups.of(constraint, member.owner(), bean);
            for (ConstraintRule meaning : meanings().of(constraint, subject)) {
                found.add(new Constraint(
                        meaning.rule(), subject.path(), meaning.demand(), ConstraintMessages.of(constraint), groups));
                if (!meaning.obstacle().isEmpty()) {
                    warn(constraint, bean, member.owner(), member, meaning.obstacle());
                }
            }
        }

        /** A class that is written as one value has no property to carry its constraints, so each use of it does. */
        private void readJsonValue(ConstrainedValue subject) {
            JavaType type = subject.java();
            ConstrainedMembers value = host.jsonValueOf(type);
            Type outer = subject.json();
            if (value == null || outer == null || !unwrapping.add(type.javaClass())) {
                return;
            }
            Set<Constraint> inner = new LinkedHashSet<>();
            for (JavaMember each : value.withField()) {
                if (isValidated(each, type) && mayConstrain(each)) {
                    Type json = host.valueTypeOf(type);
                    boolean plain = outer.nonNull() instanceof Type.Named
                            || outer.nonNull().equals(json.nonNull());
                    new Reading(type.javaClass(), each, inner)
                            .read(type, plain ? json : Scalar.UNKNOWN, subject.path());
                }
            }
            unwrapping.remove(type.javaClass());
            for (Constraint constraint : inner) {
                // Null in JSON is read as no object at all, so its constraints are never asked.
                if (constraint.rule() != Rule.Plain.NOT_NULL
                        || !constraint.path().equals(subject.path())) {
                    found.add(constraint);
                }
            }
        }
    }
}
