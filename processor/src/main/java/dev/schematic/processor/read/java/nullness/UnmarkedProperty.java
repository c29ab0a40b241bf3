package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import org.jspecify.annotations.Nullable;

/**
 * A property of which no annotation says whether it may be null.
 *
 * @param bean the class that has it, perhaps by inheritance
 * @param accessor what gives or takes its value
 * @param field the field whose value it passes on as it is; null where there is none
 * @param annotations those of all its members
 * @param leavesOutNull whether its own {@code @JsonInclude}, or its class's, is there to leave out null
 */
public record UnmarkedProperty(
        JavaClass bean,
        String name,
        JavaMember accessor,
        @Nullable JavaMember field,
        Annotations annotations,
        boolean leavesOutNull) {}
