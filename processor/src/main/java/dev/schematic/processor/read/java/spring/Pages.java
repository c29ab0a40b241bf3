package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Paging;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.request.PageParameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out whether an endpoint can be walked page by page, with the parameters of one of its inputs. */
record Pages(WebApplication application, PageParameters names) {
    private static final String DATA = "org.springframework.data.";
    private static final List<String> MODELS =
            List.of(DATA + "web.PagedModel", "org.springframework.hateoas.PagedModel");
    private static final int DEEPEST_ENVELOPE = 2;

    /** Null unless it takes one {@code Pageable} or offset, and what is written holds one page or window. */
    static @Nullable Paging of(Handler handler, @Nullable JavaType written) {
        List<Paging> found = new ArrayList<>();
        for (PageParameters names : Lists.map(handler.inputs(), PageParameters::new)) {
            if (written != null && (names.isPageable() || names.isOffset())) {
                found.addAll(new Pages(handler.application(), names).find(written, List.of()));
            }
        }
        return found.size() == 1 ? found.get(0) : null;
    }

    /** At most one. */
    private List<Paging> find(JavaType type, List<String> path) {
        boolean page = type.isSubtypeOf(DATA + "domain.Page");
        if (type.isSubtypeOf(DATA + "domain.Window")) {
            Paging window = new Paging(names.offset().name(), "", "", -1, Paging.Result.WINDOW, end(path, "last"));
            return names.isOffset() ? List.of(window) : List.of();
        } else if (Wrappers.isAny(MODELS, type)
                || (page && application.settings().pagesAsDto())) {
            return numbered(Paging.Result.PAGED_MODEL, end(Lists.concat(path, List.of("page")), "totalPages"));
        } else if (type.isSubtypeOf(DATA + "domain.Slice")) {
            return numbered(page ? Paging.Result.PAGE : Paging.Result.SLICE, end(path, "last"));
        } else if (type.isBuiltIn() || path.size() == DEEPEST_ENVELOPE) {
            return List.of();
        }
        List<Paging> found = new ArrayList<>();
        for (BeanProperty property :
                application.bodies().jackson().beanOf(type.javaClass()).written()) {
            if (property.json().find("JsonUnwrapped") == null) {
                found.addAll(find(property.typeIn(type), Lists.concat(path, List.of(property.name()))));
            }
        }
        return found.size() == 1 ? found : List.of();
    }

    private List<Paging> numbered(Paging.Result result, List<String> end) {
        Paging paging = new Paging(names.page(), names.size(), names.sort(), names.firstPage(), result, end);
        return names.isOffset() ? List.of() : List.of(paging);
    }

    private List<String> end(List<String> path, String javaName) {
        return Lists.concat(path, List.of(application.settings().naming().translate(javaName)));
    }
}
