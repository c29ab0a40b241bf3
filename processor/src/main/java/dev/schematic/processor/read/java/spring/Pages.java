package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.model.Paging;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.request.PageParameters;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether an endpoint can be walked page by page. */
record Pages(Settings settings, JsonBodies bodies) {
    private static final String DATA = "org.springframework.data.";
    private static final List<String> MODELS =
            List.of(DATA + "web.PagedModel", "org.springframework.hateoas.PagedModel");
    private static final int DEEPEST_ENVELOPE = 2;

    /** Null unless it takes one {@code Pageable} or offset, and what is written holds one page or window. */
    @Nullable
    Paging of(Handler handler, @Nullable JavaType written) {
        List<BindingTarget> pageables = handler.inputs().stream()
                .filter(input -> PageParameters.isPageable(input) || PageParameters.isOffset(input))
                .toList();
        List<Paging> found = pageables.stream()
                .map(input ->
                        written == null ? null : find(new PageParameters(settings.paging(), input), written, List.of()))
                .filter(Objects::nonNull)
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    private @Nullable Paging find(PageParameters names, JavaType type, List<String> path) {
        boolean page = type.isSubtypeOf(DATA + "domain.Page");
        boolean scrolls = PageParameters.isOffset(names.input());
        if (type.isSubtypeOf(DATA + "domain.Window")) {
            return scrolls
                    ? new Paging(names.offset().name(), "", "", -1, Paging.Result.WINDOW, with(path, jsonName("last")))
                    : null;
        } else if (scrolls && (Wrappers.isAny(MODELS, type) || type.isSubtypeOf(DATA + "domain.Slice"))) {
            return null;
        } else if (Wrappers.isAny(MODELS, type)
                || (page && settings.pagesAsDto().value())) {
            return paging(names, Paging.Result.PAGED_MODEL, with(with(path, "page"), jsonName("totalPages")));
        } else if (type.isSubtypeOf(DATA + "domain.Slice")) {
            return paging(names, page ? Paging.Result.PAGE : Paging.Result.SLICE, with(path, jsonName("last")));
        } else if (!type.isClass() || type.javaClass().isPlatform() || path.size() == DEEPEST_ENVELOPE) {
            return null;
        }
        List<Paging> found = bodies.propertiesOf(type.javaClass()).stream()
                .filter(property -> property.json().find("JsonUnwrapped") == null)
                .map(property -> find(names, property.typeIn(type), with(path, property.name())))
                .filter(Objects::nonNull)
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    private Paging paging(PageParameters names, Paging.Result result, List<String> end) {
        return new Paging(
                names.page(), names.size(), names.sort(), settings.paging().oneIndexed() ? 1 : 0, result, end);
    }

    private String jsonName(String javaName) {
        return settings.naming().value().translate(javaName);
    }

    private static List<String> with(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }
}
