package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.config.ConfigValue;
import java.util.Map;

/**
 * How Spring Data reads a {@code Pageable} and a {@code Sort} from the query.
 *
 * @param prefix goes before the page and size parameters and their qualifier, but not before the sort parameter
 */
public record PagingSettings(
        String pageParameter,
        String sizeParameter,
        String sortParameter,
        String prefix,
        String qualifierDelimiter,
        String sortQualifierDelimiter,
        boolean oneIndexed) {
    public static final PagingSettings DEFAULT = of(Map.of(), Map.of());

    /** From what the setters of the two resolvers have been given, by their names. */
    public static PagingSettings of(Map<String, String> pages, Map<String, String> sorts) {
        return new PagingSettings(
                pages.getOrDefault("setPageParameterName", "page"),
                pages.getOrDefault("setSizeParameterName", "size"),
                sorts.getOrDefault("setSortParameter", "sort"),
                pages.getOrDefault("setPrefix", ""),
                pages.getOrDefault("setQualifierDelimiter", "_"),
                sorts.getOrDefault("setQualifierDelimiter", "_"),
                Boolean.TRUE.equals(ConfigValue.flagOf(pages.get("setOneIndexedParameters"))));
    }
}
