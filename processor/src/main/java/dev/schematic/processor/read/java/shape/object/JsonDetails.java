package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanDeserialization;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the {@link WireDetails} of classes and their properties. */
public record JsonDetails(Jackson jackson) {
    private static final Set<String> OLD_TIMES =
            Set.of("java.util.Date", "java.util.Calendar", "java.sql.Date", "java.sql.Timestamp");

    /** Says whether a request may have properties that the class does not read. */
    public WireDetails of(JavaClass type) {
        if (!jackson.settings().isOn(JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES) || type.isPlatform()) {
            return WireDetails.NONE;
        }
        BeanDeserialization reading = jackson.readingOf(type);
        JavaClass taker = requireNonNullElse(reading.builder(), type);
        JsonAnnotations annotations = jackson.annotationsOf(taker);
        Annotation listed = annotations.find("JsonIgnoreProperties");
        if (!reading.takesProperties()
                || reading.anySetter() != null
                || annotations.has("JsonIncludeProperties")
                || (listed != null && listed.flag("ignoreUnknown", false))
                || reading.properties().stream()
                        .anyMatch(property -> property.json().isOn("JsonUnwrapped"))) {
            return WireDetails.NONE;
        }
        Set<String> ignored = new TreeSet<>();
        if (!jackson.settings().isOn(JacksonFeature.FAIL_ON_IGNORED_PROPERTIES)) {
            ignored.addAll(listed == null ? List.of() : listed.texts("value"));
            for (BeanProperty property : jackson.beanOf(taker).properties()) {
                if (reading.property(property.name()) == null
                        && !property.json().only("JsonProperty", "JsonGetter").isEmpty()) {
                    ignored.add(property.name());
                }
            }
            taker.lineage().stream()
                    .flatMap(owner -> owner.isPlatform() ? Stream.empty() : owner.members().stream())
                    .filter(member -> member.isField()
                            && jackson.select(member.annotations()).isOn("JsonIgnore"))
                    .forEach(field ->
                            ignored.add(jackson.settings().naming().value().translate(field.name())));
        }
        return new WireDetails("", List.of(), null, List.copyOf(ignored), WireDetails.Samples.ANY);
    }

    WireDetails of(BeanProperty property, Type json) {
        Annotation aliases = property.json().find("JsonAlias");
        JavaType type = property.accessor().type();
        JavaType time = timeIn(type);
        Annotation format = time == null ? null : patternedFormatOf(property, time);
        String pattern = format != null
                ? format.text("pattern", "")
                : time == null || time.name().startsWith("java.time.")
                        ? ""
                        : jackson.settings().documented().jsonDateFormat();
        String zone = format == null ? "" : format.text("timezone", "");
        String locale = format == null ? "" : format.text("locale", "");
        return new WireDetails(
                pattern + (zone.isEmpty() ? "" : " in " + zone) + (locale.isEmpty() ? "" : " for " + locale),
                aliases == null ? List.of() : aliases.texts("value"),
                null,
                null,
                type.name().equals("java.lang.String")
                        ? WireDetails.Samples.ANY
                        : new ParsedTexts(pattern, locale).of(type, json));
    }

    private @Nullable Annotation patternedFormatOf(BeanProperty property, JavaType time) {
        return Stream.of(
                        property.json().find("JsonFormat"),
                        jackson.settings().mapper().formats().get(time))
                .filter(format -> format != null && !format.text("pattern", "").isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** The date or time that a value is, or that it holds. */
    private static @Nullable JavaType timeIn(JavaType type) {
        if (type.name().startsWith("java.time.") || OLD_TIMES.contains(type.name())) {
            return type;
        }
        boolean container = type.kind() == TypeKind.ARRAY || type.name().startsWith("java.util.");
        return container && !type.arguments().isEmpty()
                ? timeIn(type.arguments().get(type.arguments().size() - 1))
                : null;
    }
}
