package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.spring.handler.Input;
import java.util.List;

/** The query parameters that Spring Data makes a {@code Pageable} or a {@code Sort} of. */
public record PageParameters(PagingSettings settings, Input input) {
    private static final String DATA = "org.springframework.data.";

    public static boolean isPageable(Input input) {
        return input.valueType().name().equals(DATA + "domain.Pageable");
    }

    static boolean isSort(Input input) {
        return input.valueType().name().equals(DATA + "domain.Sort");
    }

    public String page() {
        return settings.prefix() + qualifier(settings.qualifierDelimiter()) + settings.pageParameter();
    }

    public String size() {
        return settings.prefix() + qualifier(settings.qualifierDelimiter()) + settings.sizeParameter();
    }

    public String sort() {
        return qualifier(settings.sortQualifierDelimiter()) + settings.sortParameter();
    }

    List<Parameter> parameters() {
        Parameter sort = optional(sort(), Style.REPEATED, Scalar.STRING, "Each as `property` or `property,desc`.");
        if (isSort(input)) {
            return List.of(sort);
        }
        String counting = settings.oneIndexed() ? ", counted from 1" : "";
        return List.of(
                optional(page(), Style.VALUE, Scalar.INT32, "The number of the page" + counting + "."),
                optional(size(), Style.VALUE, Scalar.INT32, "How many items a page has."),
                sort);
    }

    private String qualifier(String delimiter) {
        SpringAnnotation qualifier = SpringAnnotation.find(
                "org.springframework.beans.factory.annotation.Qualifier",
                input.annotations(),
                input.owner().javaClass().classes());
        return qualifier == null || qualifier.text("value").isEmpty() ? "" : qualifier.text("value") + delimiter;
    }

    private static Parameter optional(String name, Style style, Type type, String doc) {
        return Parameter.of(name, Place.QUERY, style, Payload.of(type))
                .withOptional(true)
                .withDoc(new Doc(doc, null));
    }
}
