package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.List;

/** The strings that Swagger's {@code allowableValues} says a response holds. The server reads any other all the same. */
final class AllowedValues {
    private AllowedValues() {}

    static Type narrow(Type value, BeanProperty property) {
        Annotation schema = value == Scalar.STRING
                ? property.annotations().find("io.swagger.v3.oas.annotations.media.Schema")
                : null;
        List<String> listed = schema == null ? List.of() : schema.texts("allowableValues");
        // One text with commas is a list or a range in the words of an older Swagger.
        boolean usable = listed.size() > 1
                || (listed.size() == 1
                        && !listed.get(0).isEmpty()
                        && !listed.get(0).contains(","));
        return usable
                ? TypeUnions.ofValues(
                        listed.stream().<Value>map(Value.Text::new).toList())
                : value;
    }
}
