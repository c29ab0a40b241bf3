package dev.schematic.processor.model;

import java.util.List;
import java.util.Map;

/**
 * What holds for the whole API. Each part is spelt as in OpenAPI, with maps, lists and strings.
 *
 * @param schemes the security schemes, by name
 * @param security alternatives, each with the scopes that it needs of each scheme
 */
public record ApiDescription(
        Map<String, Object> info,
        List<Map<String, Object>> servers,
        Map<String, Map<String, Object>> schemes,
        List<Map<String, List<String>>> security) {}
