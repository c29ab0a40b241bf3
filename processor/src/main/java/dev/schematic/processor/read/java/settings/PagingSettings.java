package dev.schematic.processor.read.java.settings;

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
    public static final PagingSettings DEFAULT = new PagingSettings("page", "size", "sort", "", "_", "_", false);
}
