package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.DocumentedKeys;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import java.util.Locale;
import java.util.Set;

/** The form in which Spring expects a value that it converts from text. */
record TextFormats(DocumentedKeys keys) {
    static final String ANNOTATIONS = "org.springframework.format.annotation.";

    private static final Set<String> ANY_TEXT = Set.of("String", "CharSequence", "Object", "UUID");

    /** A pattern, or else the name of the JDK's class that parses it. Empty where any text will do, or code decides. */
    String of(JavaType type, BindingTarget input) {
        Annotation dates = input.annotations().find(ANNOTATIONS + "DateTimeFormat");
        Annotation stated = dates != null ? dates : input.annotations().find(ANNOTATIONS + "NumberFormat");
        String name = type.simpleName();
        if (stated != null && !stated.text("pattern", "").isEmpty()) {
            return stated.text("pattern", "");
        } else if (stated != null && stated.text("iso", "NONE").equals("NONE")) {
            return "style " + stated.text("style", "of the locale");
        } else if (stated != null && !type.name().startsWith("java.time.")) {
            return "ISO " + stated.text("iso", "");
        } else if (!type.name().startsWith("java.")
                || ANY_TEXT.contains(name)
                || type.isSubtypeOf("java.lang.Number")) {
            return "";
        }
        String configured = stated != null
                ? ""
                : switch (name) {
                    case "LocalDate", "Date", "Calendar" -> keys.dateFormat();
                    case "LocalTime", "OffsetTime" -> keys.timeFormat();
                    case "LocalDateTime", "OffsetDateTime", "ZonedDateTime" -> keys.dateTimeFormat();
                    default -> "";
                };
        return configured.isEmpty() || configured.toLowerCase(Locale.ROOT).startsWith("iso") ? name : configured;
    }
}
