package dev.schematic.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes an object as a record, which refuses null where the schematic does. */
record Records(JavaAnnotations annotations, Diagnostics diagnostics) {
    /** The JVM's limit for a constructor's parameters, of which a long or a double takes two. */
    private static final int MOST_SLOTS = 254;

    TypeSpec of(ClassName name, List<Property> properties, List<TypeName> types, Origin origin) {
        checkSize(name, types, origin);
        List<String> names = JavaNames.ofMembers().claimAll(Lists.map(properties, Property::name));
        MethodSpec.Builder header = MethodSpec.constructorBuilder();
        MethodSpec.Builder checks = MethodSpec.compactConstructorBuilder().addModifiers(Modifier.PUBLIC);
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            checkName(property);
            boolean nullable = property.type().includesNull();
            boolean required = !nullable && !property.optional();
            ParameterSpec.Builder component = ParameterSpec.builder(types.get(i), names.get(i))
                    .addAnnotations(annotations.component(property, names.get(i), required));
            if (!required) {
                component.addJavadoc(property.optional() ? "null to leave it out\n" : "may be null\n");
            } else if (!types.get(i).isPrimitive()) {
                checks.addStatement("$T.requireNonNull($L, $S)", Objects.class, names.get(i), names.get(i));
            }
            header.addParameter(component.build());
        }
        TypeSpec.Builder record = TypeSpec.recordBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .addAnnotations(annotations.record())
                .recordConstructor(header.build());
        MethodSpec constructor = checks.build();
        return (constructor.code().isEmpty() ? record : record.addMethod(constructor)).build();
    }

    private void checkName(Property property) {
        if (property.name().isEmpty() || !property.name().equals(property.name().trim())) {
            diagnostics.error(
                    Tag.NO_JAVA_TYPE,
                    property.origin(),
                    "Jackson cannot be given a name that is empty or has white space around it. Rename the attribute.");
        }
    }

    private void checkSize(ClassName name, List<TypeName> types, Origin origin) {
        int slots = types.size()
                + Collections.frequency(types, TypeName.DOUBLE)
                + Collections.frequency(types, TypeName.LONG);
        if (slots > MOST_SLOTS) {
            diagnostics.error(
                    Tag.NO_JAVA_TYPE,
                    origin,
                    name.simpleName() + " has more attributes than a Java record can: " + MOST_SLOTS
                            + ", where a required number counts twice. Group some of them in shapes.");
        }
    }
}
