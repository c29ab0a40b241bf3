package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.settings.Settings;

/** Spring Data writes a page as its {@code PagedModel} where the application asks for that. */
public final class PageFormat {

    public static final String PAGE = "org.springframework.data.domain.Page";

    private PageFormat() {}

    /** Adds the mapping that says so, unless the user has one of their own. */
    public static void addMapping(JavaClasses classes, Settings settings, Mappings mappings) {
        JavaClass page = settings.pagesAsDto() ? classes.find(PAGE) : null;
        JavaClass model = page == null ? null : classes.find("org.springframework.data.web.PagedModel");
        if (page != null && model != null) {
            mappings.add(page.asRawType(), new Mappings.Target(model.asRawType(), "", ""));
        }
    }
}
