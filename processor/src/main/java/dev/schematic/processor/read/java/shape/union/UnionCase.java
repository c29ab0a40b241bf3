package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.TypeTag;
import org.jspecify.annotations.Nullable;

/** One class of a union, and what is written for it. */
public record UnionCase(JavaType javaType, @Nullable TypeTag tag, Type type) {}
