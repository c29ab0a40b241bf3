package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import java.util.List;

/**
 * One of TypeScript's own enums, which is an object at run time.
 *
 * @param name the name that it is exported as
 * @param members under the names that they have in TypeScript
 * @param inline whether it stands for an enum that a schematic file spells out, and so has no declaration
 */
public record EnumObject(String unit, String name, List<Declaration.Member> members, boolean inline) {}
