package dev.schematic.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Value;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes all constants into one class, as they share one scope in the front end too. */
final class ConstantsClass {
    private ConstantsClass() {}

    static TypeSpec of(ClassName name, List<Constant> constants) {
        // A field would hide the class or the package of the same name from the initializers.
        List<String> names = JavaNames.ofMembers()
                .without("Arrays", "Collections", "Double", "List", "Map", "java")
                .claimAll(constants.stream().map(Constant::name).toList());
        TypeSpec.Builder spec = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
        for (int i = 0; i < constants.size(); i++) {
            Value value = constants.get(i).value();
            TypeName type = JavaValues.typeOf(List.of(value));
            spec.addField(FieldSpec.builder(type, names.get(i), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .initializer(JavaValues.literal(value, type))
                    .build());
        }
        return spec.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .build();
    }
}
