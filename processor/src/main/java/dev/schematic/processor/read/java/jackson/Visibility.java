package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaMember;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Which unannotated members count, by default, by the mapper or by {@code @JsonAutoDetect}. */
record Visibility(JsonAnnotations classAnnotations, Map<String, String> ofMapper) {

    /** @param setting a member of that annotation, such as {@code fieldVisibility} */
    boolean shows(JavaMember member, String setting) {
        return shows(member, setting, setting.equals("setterVisibility") ? "ANY" : "PUBLIC_ONLY");
    }

    boolean showsCreator(JavaMember constructor, boolean version3) {
        return (version3 && constructor.parameterCount() == 1)
                ? shows(constructor, "scalarConstructorVisibility", "NON_PRIVATE")
                : shows(constructor, "creatorVisibility", version3 ? "PUBLIC_ONLY" : "ANY");
    }

    private boolean shows(JavaMember member, String setting, String standard) {
        String level = classAnnotations.text("JsonAutoDetect", setting, "DEFAULT");
        return switch (level.equals("DEFAULT") ? ofMapper.getOrDefault(setting, standard) : level) {
            case "ANY" -> true;
            case "NON_PRIVATE" -> !member.is(Modifier.PRIVATE);
            case "PROTECTED_AND_PUBLIC" -> member.is(Modifier.PROTECTED) || member.is(Modifier.PUBLIC);
            case "PUBLIC_ONLY" -> member.is(Modifier.PUBLIC);
            default -> false;
        };
    }
}
