package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Warns of generated ids that fill 64 bits, and are sent as numbers that JavaScript cannot hold. */
final class WideIds {
    private static final String ID_TYPE = "mybatis-plus.global-config.db-config.id-type";

    private WideIds() {}

    static void warn(
            Map<JavaClass, List<Declaration>> declared,
            Set<DeclarationId> sent,
            ApplicationConfig environment,
            Findings findings) {
        // MyBatis-Plus assigns such ids unless it is told otherwise.
        boolean assignsByDefault = !environment.sets(ID_TYPE)
                || String.valueOf(environment.textOf(ID_TYPE)).matches("(?i)assign[-_]?id");
        declared.forEach((javaClass, declarations) -> declarations.stream()
                .filter(declaration -> sent.contains(declaration.id()))
                .flatMap(declaration -> propertiesOf(declaration).stream())
                .filter(property -> property.type().nonNull() == Scalar.INT64)
                .map(Property::javaName)
                .distinct()
                .flatMap(name -> javaClass.lineage().stream().map(owner -> owner.field(name)))
                .filter(Objects::nonNull)
                .filter(field -> field.annotations().all().stream()
                        .anyMatch(annotation -> generates(annotation, assignsByDefault)))
                .forEach(field -> warn(javaClass, field, findings)));
    }

    private static List<Property> propertiesOf(Declaration declaration) {
        return declaration.type() instanceof Type.Shape shape ? shape.properties() : List.of();
    }

    private static boolean generates(Annotation annotation, boolean assignsByDefault) {
        String type = annotation.name().equals("com.baomidou.mybatisplus.annotation.TableId")
                ? annotation.text("type", "NONE")
                : "";
        return type.equals("ASSIGN_ID")
                || (type.equals("NONE") && assignsByDefault)
                || annotation.name().matches("(?i).*\\.(tsid|snowflake)\\w*");
    }

    private static void warn(JavaClass holder, JavaMember field, Findings findings) {
        findings.enter(holder);
        Site site = Site.of(field);
        findings.warning(
                Tag.WIDE_ID,
                site,
                site.describe() + " is a generated id of 64 bits, which a JavaScript number cannot hold."
                        + " Set -Aschematic.decode=bigint, or write it as text: @JsonFormat(shape = JsonFormat.Shape.STRING).");
    }
}
