package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations select, as far as it concerns controllers.
 *
 * @param types controllers and data, each with the place that selects it
 * @param scanned those that only an application class or a package selects. Nobody has named them, so what is
 *     no part of an API is passed over in them.
 * @param selector gives the application class or the package that selects what lies beside a class; null for neither
 * @param envelope what an advice is stated to wrap bodies in
 */
public record WebSelection(
        Map<JavaClass, Site> types,
        Set<JavaClass> scanned,
        Function<JavaClass, @Nullable Site> selector,
        @Nullable JavaClass envelope) {}
