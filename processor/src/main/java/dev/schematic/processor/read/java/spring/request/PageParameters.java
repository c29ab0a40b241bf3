package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that Spring Data makes a {@code Pageable}, a {@code Sort} or a scroll position of. */
public record PageParameters(PagingSettings settings, BindingTarget input) {
    private static final String DATA = "org.springframework.data.";

    public static boolean isPageable(BindingTarget input) {
        return input.valueType().name().equals(DATA + "domain.Pageable");
    }

    static boolean isSort(BindingTarget input) {
        return input.valueType().name().equals(DATA + "domain.Sort");
    }

    public static boolean isOffset(BindingTarget input) {
        return input.valueType().name().equals(DATA + "domain.OffsetScrollPosition");
    }

    public Parameter offset() {
        return optional(
                qualifier("_") + "offset",
                Style.VALUE,
                Scalar.INT64,
                "The position after which the window starts.",
                "");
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

    /** The size is the one that the application states for pages; or empty. */
    List<Parameter> parameters(String configuredSize) {
        SpringAnnotation stated = find(DATA + "web.PageableDefault");
        Parameter sort = optional(
                sort(), Style.REPEATED, Scalar.STRING, "Each as `property` or `property,desc`.", defaultOrder(stated));
        if (isSort(input)) {
            return List.of(sort);
        }
        String counting = settings.oneIndexed() ? ", counted from 1" : "";
        int first = settings.oneIndexed() ? 1 : 0;
        Parameter page = optional(
                page(),
                Style.VALUE,
                Scalar.INT32,
                "The number of the page" + counting + ".",
                String.valueOf(
                        first + (stated == null ? 0 : stated.numbers("page").get(0))));
        String size = stated != null
                ? String.valueOf(stated.numbers("size").get(0))
                : configuredSize.isEmpty() ? "20" : configuredSize;
        return List.of(
                page.withDoc(page.doc().withWire(new WireDetails("", List.of(), first, null, WireDetails.Samples.ANY))),
                optional(size(), Style.VALUE, Scalar.INT32, "How many items a page has.", size),
                sort);
    }

    /** As a JSON list; or empty. */
    private String defaultOrder(@Nullable SpringAnnotation ofPage) {
        SpringAnnotation several = find(DATA + "web.SortDefault.SortDefaults");
        SpringAnnotation one = find(DATA + "web.SortDefault");
        List<SpringAnnotation> stated = several != null
                ? several.annotations("value")
                : Stream.ofNullable(one != null ? one : ofPage).toList();
        StringJoiner orders = new StringJoiner(",", "[", "]").setEmptyValue("");
        for (SpringAnnotation order : stated) {
            String direction = order.text("direction").toLowerCase(Locale.ROOT);
            order.texts("sort").forEach(property -> orders.add('"' + property + "," + direction + '"'));
        }
        return orders.toString();
    }

    private @Nullable SpringAnnotation find(String annotation) {
        return SpringAnnotation.find(
                annotation, input.annotations(), input.owner().javaClass().classes());
    }

    private String qualifier(String delimiter) {
        SpringAnnotation qualifier = find("org.springframework.beans.factory.annotation.Qualifier");
        return qualifier == null || qualifier.text("value").isEmpty() ? "" : qualifier.text("value") + delimiter;
    }

    private static Parameter optional(String name, Style style, Type type, String doc, String byDefault) {
        return Parameter.of(name, Place.QUERY, style, Payload.of(type))
                .withOptional(true)
                .withHints(new Parameter.Hints("", byDefault, "", false))
                .withDoc(new Doc(doc, null));
    }
}
