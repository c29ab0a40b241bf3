package dev.schematic.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some properties of a unit's main declaration, to be declared as the part {@code name}.
 *
 * @param nullable the properties that become nullable (true) or not (false)
 * @param optional the properties that become optional (true) or required (false)
 * @param groups the validation groups whose constraints it has; empty for the default group
 */
public record Subset(
        String name,
        List<String> attributes,
        Map<String, Boolean> nullable,
        Map<String, Boolean> optional,
        Set<String> groups,
        Origin origin) {}
