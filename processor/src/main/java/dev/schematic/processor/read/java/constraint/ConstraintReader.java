package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Lists;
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

    private final @Nullable Host host;
    private final boolean forValidators;
    private final ConstraintAnnotations annotations;
    private final PatternConstraints patterns;
    private final Set<JavaClass> unwrapping = new HashSet<>();
    private final Map<JavaClass, List<WideCheck>> wideChecks = new HashMap<>();

    /**
     * Unless it is for a format that validates, nothing is left out, so nothing is warned of.
     *
     * @param host null for parameters. No generated schema checks those, so nobody relies on what is left out.
     */
    public ConstraintReader(JavaClasses classes, boolean forValidators, @Nullable Host host) {
        this.host = host;
        this.forValidators = forValidators;
        annotations = new ConstraintAnnotations(classes);
        patterns = new PatternConstraints(classes, forValidators);
    }

    /** The constraints of a property whose value has this type in JSON. */
    public List<Constraint> of(JavaType owner, ConstrainedMembers property, Type json) {
        Set<Constraint> found = new LinkedHashSet<>();
        List<JavaMember> members = property.withField();
        for (JavaMember member : members) {
            if (isValidated(member, owner)) {
                found.addAll(of(owner, member, json));
            }
        }
        for (WideCheck check : wideChecks.computeIfAbsent(owner.javaClass(), this::wideChecksOf)) {
            JavaMember field =
                    members.stream().filter(JavaMember::isField).findFirst().orElse(null);
            if (members.stream().noneMatch(member -> member.equals(check.getter()))
                    && check.fields().mayInclude(field)) {
                found.add(new Constraint(Rule.Plain.UNCHECKED, List.of(), "", "", check.groups()));
            }
        }
        return List.copyOf(found);
    }

    /** A constraint on a class, or on a getter, bears on each field that its code looks at. */
    private record WideCheck(@Nullable JavaMember getter, CheckedFields fields, Set<String> groups) {}

    private List<WideCheck> wideChecksOf(JavaClass bean) {
        List<WideCheck> checks = new ArrayList<>();
        for (JavaClass declaring : hierarchyOf(bean)) {
            for (ConstraintUse constraint : annotations.in(declaring.annotations())) {
                CheckedFields fields = new CheckedFields(bean, constraint.validatorMethod(), 1);
                checks.add(new WideCheck(null, fields, Groups.of(constraint, declaring, bean)));
            }
            for (JavaMember getter : declaring.members(ElementKind.METHOD)) {
                if (annotations.hasAny(getter.annotations())
                        && isValidated(getter, bean.asType())
                        && !isPlain(getter)) {
                    CheckedFields fields = new CheckedFields(bean, getter, 0);
                    for (ConstraintUse constraint : annotations.in(getter.annotations())) {
                        checks.add(new WideCheck(getter, fields, Groups.of(constraint, declaring, bean)));
                    }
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
        return Lists.filter(bean.hierarchy(), type -> !type.isPlatform());
    }

    /** The constraints on one parameter, field or getter of the owner, whose value has this type in a request. */
    public List<Constraint> of(JavaType owner, JavaMember member, Type sent) {
        return mayConstrain(member) ? read(owner, member, sent, List.of()) : List.of();
    }

    /** Warns of the constraints that belong to no property: those on the class, on getters that JSON leaves out, and on fields that it shows only in part. */
    public void warnOfOthers(JavaClass bean, Set<JavaMember> inProperties) {

        for (JavaClass declaring : hierarchyOf(bean)) {
            warnOfAll(bean, declaring, null, "it is about the whole object");
            for (JavaMember member : declaring.members(ElementKind.METHOD)) {
                if (isValidated(member, bean.asType()) && !inProperties.contains(member)) {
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
        for (ConstraintUse use : annotations.in(member == null ? declaring.annotations() : member.annotations())) {
            warn(use.asWritten(), bean, declaring, member, obstacle);
        }
    }

    private void warn(
            ConstraintUse constraint, JavaClass bean, JavaClass declaring, @Nullable JavaMember member, String cause) {
        if (host != null && forValidators && Groups.areUsedBy(bean, Groups.of(constraint, declaring, bean))) {
            String name = constraint.type().simpleName();
            String outer = constraint.written().simpleName();
            String subject = "@" + name + (outer.equals(name) ? "" : " in @" + outer) + " on "
                    + (member == null ? declaring.simpleName() : member.describe());
            String fix = "Check it in the front end yourself, or leave it to the server.";
            host.warn(declaring, member, subject + " is left out of the schemas, because " + cause + ". " + fix);
        }
    }

    /** A validator looks at fields and JavaBeans getters. Setters, parameters and a record's accessors do not count. */
    private static boolean isValidated(JavaMember member, JavaType owner) {
        String name = member.name();
        boolean asks = (name.startsWith("is") || name.startsWith("has"))
                && member.type().kind() == TypeKind.BOOLEAN;
        boolean getter =
                member.kind() == ElementKind.METHOD && member.parameterCount() == 0 && (name.startsWith("get") || asks);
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
        return host != null && host.jsonValueOf(type) != null;
    }

    private List<Constraint> read(JavaType owner, JavaMember member, Type json, List<Constraint.Step> path) {
        ConstrainedValue subject = new ConstrainedValue(owner.typeOf(member), member.type(), json, path);
        return read(owner.javaClass(), member, member.annotations(), subject).stream()
                .distinct()
                .toList();
    }

    /** Those that a member of the bean has in one place: on its own value, or on a type argument. */
    private List<Constraint> read(JavaClass bean, JavaMember member, Annotations place, ConstrainedValue subject) {
        List<Constraint> found = new ArrayList<>();
        List<ConstrainedValue> contents = subject.contents();
        for (ConstraintUse use : annotations.in(place)) {
            if (use.hasUnwrapping("Skip") && subject.isOptionalNumber()) {
                continue;
            }
            ConstrainedValue target = use.hasUnwrapping("Unwrap") && contents.size() == 1 ? contents.get(0) : subject;
            Set<String> groups = Groups.of(use, member.owner(), bean);
            for (ConstraintRule meaning : new BuiltInConstraints(patterns, use, target).rules()) {
                found.add(new Constraint(meaning.rule(), target.path(), meaning.demand(), use.message(), groups));
                if (!meaning.obstacle().isEmpty()) {
                    warn(use, bean, member.owner(), member, meaning.obstacle());
                }
            }
        }
        for (ConstrainedValue content : contents) {
            JavaType written = content.written();
            found.addAll(read(bean, member, written == null ? Annotations.NONE : written.annotations(), content));
        }
        found.addAll(ofJsonValue(subject));
        return found;
    }

    /** A class that is written as one value has no property to carry its constraints, so each use of it does. */
    private List<Constraint> ofJsonValue(ConstrainedValue subject) {
        JavaType type = subject.java();
        ConstrainedMembers value = host == null ? null : host.jsonValueOf(type);
        Type outer = subject.json();
        if (value == null || outer == null || !unwrapping.add(type.javaClass())) {
            return List.of();
        }
        List<Constraint> found = new ArrayList<>();
        for (JavaMember member : value.withField()) {
            if (isValidated(member, type) && mayConstrain(member)) {
                Type json = requireNonNull(host).valueTypeOf(type);
                boolean plain =
                        outer.nonNull() instanceof Type.Named || outer.nonNull().equals(json.nonNull());
                found.addAll(read(type, member, plain ? json : Scalar.UNKNOWN, subject.path()));
            }
        }
        unwrapping.remove(type.javaClass());
        // Null in JSON is read as no object at all, so its constraints are never asked.
        found.removeIf(one -> one.rule() == Rule.Plain.NOT_NULL && one.path().equals(subject.path()));
        return found;
    }
}
