package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that Spring Data makes a {@code Pageable}, a {@code Sort} or a scroll position of. */
public record PageParameters(BindingTarget input) {
    private static final String DATA = "org.springframework.data.";

    public boolean isPageable() {
        return input.valueType().name().equals(DATA + "domain.Pageable");
    }

    public boolean isOffset() {
        return input.valueType().name().equals(DATA + "domain.OffsetScrollPosition");
    }

    public Parameter offset() {
        String doc = "The position after which the window starts.";
        return optional(qualifier("_") + "offset", Style.VALUE, Scalar.INT64, doc, "");
    }

    public String page() {
        return prefix() + settings().paging().pageParameter();
    }

    public String size() {
        return prefix() + settings().paging().sizeParameter();
    }

    public String sort() {
        PagingSettings paging = settings().paging();
        return qualifier(paging.sortQualifierDelimiter()) + paging.sortParameter();
    }

    public int firstPage() {
        return settings().paging().oneIndexed() ? 1 : 0;
    }

    /** Empty for an input of any other type. */
    List<Parameter> parameters() {
        if (!isPageable() && !input.valueType().name().equals(DATA + "domain.Sort")) {
            return isOffset() ? List.of(offset()) : List.of();
        }
        SpringAnnotation stated = input.find(DATA + "web.PageableDefault");
        String order = defaultOrder(stated);
        Parameter sort =
                optional(sort(), Style.REPEATED, Scalar.STRING, "Each as `property` or `property,desc`.", order);
        if (!isPageable()) {
            return List.of(sort);
        }
        String doc = "The number of the page" + (firstPage() == 1 ? ", counted from 1." : ".");
        int number = firstPage() + (stated == null ? 0 : stated.numbers("page").get(0));
        Parameter page = optional(page(), Style.VALUE, Scalar.INT32, doc, String.valueOf(number));
        WireDetails wire = new WireDetails("", List.of(), firstPage(), null, WireDetails.Samples.ANY);
        String size = stated != null
                ? String.valueOf(stated.numbers("size").get(0))
                : settings().documented().pageSize();
        return List.of(
                page.withDoc(page.doc().withWire(wire)),
                optional(size(), Style.VALUE, Scalar.INT32, "How many items a page has.", size.isEmpty() ? "20" : size),
                sort);
    }

    /** As a JSON list; or empty. */
    private String defaultOrder(@Nullable SpringAnnotation ofPage) {
        SpringAnnotation several = input.find(DATA + "web.SortDefault.SortDefaults");
        SpringAnnotation one = input.find(DATA + "web.SortDefault");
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

    private Settings settings() {
        return input.application().settings();
    }

    private String prefix() {
        return settings().paging().prefix() + qualifier(settings().paging().qualifierDelimiter());
    }

    private String qualifier(String delimiter) {
        SpringAnnotation qualifier = input.find(BeanDefinition.QUALIFIER);
        return qualifier == null || qualifier.text("value").isEmpty() ? "" : qualifier.text("value") + delimiter;
    }

    private static Parameter optional(String name, Style style, Type type, String doc, String byDefault) {
        return Parameter.of(name, Place.QUERY, style, Payload.of(type))
                .withOptional(true)
                .withHints(new Parameter.Hints("", byDefault, "", false))
                .withDoc(new Doc(doc, null));
    }
}
