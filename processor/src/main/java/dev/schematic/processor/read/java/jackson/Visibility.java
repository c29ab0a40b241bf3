package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaMember;
import javax.lang.model.element.Modifier;

/** Which unannotated members count, by default or by {@code @JsonAutoDetect}. */
record Visibility(JsonAnnotations classAnnotations) {
    boolean showsField(JavaMember field) {
        return shows(field, "fieldVisibility", "PUBLIC_ONLY");
    }

    boolean showsGetter(JavaMember getter) {
        return shows(getter, "getterVisibility", "PUBLIC_ONLY");
    }

    boolean showsIsGetter(JavaMember getter) {
        return shows(getter, "isGetterVisibility", "PUBLIC_ONLY");
    }

    boolean showsSetter(JavaMember setter) {
        return shows(setter, "setterVisibility", "ANY");
    }

    boolean showsCreator(JavaMember constructor, boolean version3) {
        String standard = constructor.parameterCount() == 1 ? "NON_PRIVATE" : "PUBLIC_ONLY";
        return shows(constructor, "creatorVisibility", version3 ? standard : "ANY");
    }

    private boolean shows(JavaMember member, String setting, String standard) {
        String level = classAnnotations.text("JsonAutoDetect", setting, "DEFAULT");
        return switch (level.equals("DEFAULT") ? standard : level) {
            case "ANY" -> true;
            case "NON_PRIVATE" -> !member.is(Modifier.PRIVATE);
            case "PROTECTED_AND_PUBLIC" -> member.is(Modifier.PROTECTED) || member.is(Modifier.PUBLIC);
            case "PUBLIC_ONLY" -> member.is(Modifier.PUBLIC);
            default -> false;
        };
    }
}
