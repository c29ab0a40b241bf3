package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which values the database, or the code above it, makes, so that a request need not. */
public final class GeneratedValues {
    private static final String HIBERNATE = "org.hibernate.annotations.";
    private static final String SPRING_DATA = "org.springframework.data.annotation.";
    private static final Set<String> MADE_BY_HIBERNATE = Set.of(
            "CreationTimestamp",
            "CurrentTimestamp",
            "Formula",
            "Generated",
            "GeneratedColumn",
            "TenantId",
            "UpdateTimestamp",
            "UuidGenerator");
    private static final Set<String> MADE_BY_SPRING_DATA = Set.of(
            "CreatedBy", "CreatedDate", "Id", "LastModifiedBy", "LastModifiedDate", "ReadOnlyProperty", "Version");

    private GeneratedValues() {}

    /** The field is null where none holds the value. */
    public static boolean is(JavaClass bean, @Nullable JavaMember field, Annotations annotations) {
        for (Annotation annotation : annotations.all()) {
            if (isOfLibrary(annotation) || SwaggerStatements.closesToRequests(annotation)) {
                return true;
            }
        }
        if (field == null || !JpaAttributes.isManaged(field.owner())) {
            return isByMapping(annotations);
        }
        boolean isId = JpaAttributes.has(annotations, "Id", "EmbeddedId");
        return isByMapping(annotations)
                || hasUsedDefault(bean, annotations)
                || (isId && (hasGenerator(annotations, bean) || isDerivedId(bean)))
                || isSetOnInsert(bean, field);
    }

    /** When storing an entity puts a value in one of its fields in memory. */
    public enum When {
        NEVER,
        SOMETIMES,
        ON_INSERT,
        ALWAYS
    }

    public static When whenStored(JavaClass bean, JavaMember field) {
        When when = When.NEVER;
        Annotations annotations = JpaAttributes.annotationsOf(field);
        for (Annotation annotation : annotations.all()) {
            String name = annotation.simpleName();
            if (name.equals("Version") || (JpaAttributes.isId(field) && is(bean, field, annotations))) {
                return When.ALWAYS;
            } else if (isOfLibrary(annotation) && !name.matches("Formula|ReadOnlyProperty")) {
                // Auditing finds nobody where no user has signed in.
                when = name.endsWith("By") ? When.SOMETIMES : When.ON_INSERT;
            }
        }
        return when;
    }

    private static boolean isOfLibrary(Annotation annotation) {
        return (annotation.name().startsWith(HIBERNATE) && MADE_BY_HIBERNATE.contains(annotation.simpleName()))
                || (annotation.name().startsWith(SPRING_DATA) && MADE_BY_SPRING_DATA.contains(annotation.simpleName()));
    }

    private static boolean isByMapping(Annotations annotations) {
        Annotation column = JpaAttributes.find(annotations, "Column", "JoinColumn");
        return JpaAttributes.has(annotations, "GeneratedValue", "Version")
                || (column != null && !column.flag("insertable", true));
    }

    /** A column's default is only in the schema. Hibernate inserts an explicit null, unless it is told to leave those out. */
    private static boolean hasUsedDefault(JavaClass bean, Annotations annotations) {
        Annotation column = JpaAttributes.find(annotations, "Column");
        String definition =
                column == null ? "" : column.text("columnDefinition", "").toLowerCase(Locale.ROOT);
        return (annotations.has(HIBERNATE + "ColumnDefault") || definition.contains(" default "))
                && bean.lineage().stream().anyMatch(type -> type.has(HIBERNATE + "DynamicInsert"));
    }

    /** Such as {@code @Tsid}. */
    private static boolean hasGenerator(Annotations annotations, JavaClass bean) {
        for (Annotation annotation : annotations.all()) {
            JavaClass type = bean.classes().find(annotation.name());
            if (type != null && type.annotations().has(HIBERNATE + "IdGeneratorType")) {
                return true;
            }
        }
        return false;
    }

    /** {@code @MapsId} takes the id from a relation. */
    private static boolean isDerivedId(JavaClass bean) {
        return !membersWith("MapsId", bean).isEmpty();
    }

    private static boolean isSetOnInsert(JavaClass bean, JavaMember field) {
        return membersWith("PrePersist", bean).stream()
                .map(FieldUse::of)
                .anyMatch(use -> use != null && use.writes(field));
    }

    private static List<JavaMember> membersWith(String annotation, JavaClass bean) {
        return Lists.filter(bean.allMembers(), member -> JpaAttributes.has(member.annotations(), annotation));
    }
}
