package dev.schematic.processor.render.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.List;

/** Jackson's and JSpecify's annotations, or none where the class path lacks them. */
final class JavaAnnotations {
    private static final String JACKSON = "com.fasterxml.jackson.annotation";
    private static final String JSPECIFY = "org.jspecify.annotations";
    private static final ClassName INCLUDE = ClassName.get(JACKSON, "JsonInclude");
    private static final ClassName CREATOR = ClassName.get(JACKSON, "JsonCreator");

    private final JavaTarget target;
    private final Diagnostics diagnostics;
    private boolean reported;

    JavaAnnotations(JavaTarget target, Diagnostics diagnostics) {
        this.target = target;
        this.diagnostics = diagnostics;
    }

    /** Inclusion is spelt out, so that the mapper's default cannot drop what the schematic requires. */
    List<AnnotationSpec> record() {
        List<AnnotationSpec> all = new ArrayList<>(ifJackson(include("ALWAYS")));
        if (target.hasJspecify()) {
            all.add(marker(JSPECIFY, "NullMarked"));
        }
        return all;
    }

    /** The name is always spelt out, so that the mapper's naming strategy cannot change it. */
    List<AnnotationSpec> component(Property property, String javaName, boolean required) {
        if (!javaName.equals(property.name())) {
            reportIfMissing(property.origin(), "the name \"" + property.name() + "\"");
        } else if (property.optional() && !property.type().includesNull()) {
            reportIfMissing(property.origin(), "that \"" + property.name() + "\" is left out when it is null");
        }
        AnnotationSpec.Builder name = AnnotationSpec.builder(ClassName.get(JACKSON, "JsonProperty"))
                .addMember("value", "$S", property.name());
        if (required) {
            name.addMember("required", "true");
        }
        if (property.optional()) {
            return ifJackson(name.build(), include("NON_NULL"));
        }
        // For the entries of a map, Jackson does not look at the record's annotation.
        boolean mayHoldMaps = TypeTree.flatten(property.type()).stream()
                .anyMatch(part -> part instanceof Type.MapOf || part instanceof Type.Union || part == Scalar.UNKNOWN);
        return mayHoldMaps ? ifJackson(name.build(), include("ALWAYS")) : ifJackson(name.build());
    }

    List<AnnotationSpec> value() {
        return ifJackson(marker(JACKSON, "JsonValue"));
    }

    List<AnnotationSpec> creator() {
        return ifJackson(AnnotationSpec.builder(CREATOR)
                .addMember("mode", "$T.DELEGATING", CREATOR.nestedClass("Mode"))
                .build());
    }

    TypeName nullable(TypeName type) {
        return target.hasJspecify() && !type.isAnnotated() ? type.annotated(marker(JSPECIFY, "Nullable")) : type;
    }

    /** Says, once, that the Java alone does not give the JSON that the schematic describes. */
    void reportIfMissing(Origin origin, String what) {
        if (!target.hasJackson() && !reported) {
            reported = true;
            diagnostics.warning(
                    Tag.NO_JACKSON,
                    origin,
                    "Jackson's annotations are not on the class path, so the generated Java cannot state " + what
                            + ", nor anything like it. Add jackson-annotations, or set this up in your serializer.");
        }
    }

    private List<AnnotationSpec> ifJackson(AnnotationSpec... annotations) {
        return target.hasJackson() ? List.of(annotations) : List.of();
    }

    private static AnnotationSpec marker(String packageName, String name) {
        return AnnotationSpec.builder(ClassName.get(packageName, name)).build();
    }

    private static AnnotationSpec include(String inclusion) {
        return AnnotationSpec.builder(INCLUDE)
                .addMember("value", "$T.$L", INCLUDE.nestedClass("Include"), inclusion)
                .build();
    }
}
