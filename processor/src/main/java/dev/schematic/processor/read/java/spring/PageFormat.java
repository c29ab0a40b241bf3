package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.wire.Mappings;
import java.util.List;
import java.util.function.Supplier;

/** Spring Data writes a page as its {@code PagedModel} where the application asks for that. */
public final class PageFormat {
    private static final String WEB_SUPPORT = "org.springframework.data.web.config.EnableSpringDataWebSupport";

    private PageFormat() {}

    /** Adds the mapping that says so, unless the user has one of their own. */
    public static void addMapping(JavaClasses classes, Supplier<List<JavaClass>> projectClasses, Mappings mappings) {
        JavaClass page = classes.find("org.springframework.data.domain.Page");
        JavaClass model = page == null ? null : classes.find("org.springframework.data.web.PagedModel");
        if (page == null || model == null) {
            return;
        }
        for (JavaClass candidate : projectClasses.get()) {
            Annotation support = candidate.annotations().find(WEB_SUPPORT);
            if (support != null && support.text("pageSerializationMode", "").equals("VIA_DTO")) {
                mappings.add(page.asRawType(), new Mappings.Target(model.asRawType(), "", ""));
            }
        }
    }
}
