package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanDeserialization;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the {@link WireDetails} of classes and their properties. */
public record JsonDetails(Jackson jackson) {
    private static final Set<String> OLD_TIMES =
            Set.of("java.util.Date", "java.util.Calendar", "java.sql.Date", "java.sql.Timestamp");

    /** Says whether a request may have properties that the class does not read. */
    public WireDetails of(JavaClass type) {
        if (!jackson.isOn(JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES) || type.isPlatform()) {
            return WireDetails.NONE;
        }
        BeanDeserialization reading = jackson.readingOf(type);
        JavaClass taker = requireNonNullElse(reading.builder(), type);
        JsonAnnotations annotations = jackson.annotationsOf(taker);
        if (!reading.takesProperties()
                || reading.anySetter() != null
                || annotations.has("JsonIncludeProperties")
                || annotations.flag("JsonIgnoreProperties", "ignoreUnknown")
                || reading.properties().stream().anyMatch(BeanProperty::isUnwrapped)) {
            return WireDetails.NONE;
        }
        Set<String> ignored = new TreeSet<>();
        if (!jackson.isOn(JacksonFeature.FAIL_ON_IGNORED_PROPERTIES)) {
            ignored.addAll(annotations.texts("JsonIgnoreProperties", "value"));
            for (BeanProperty property : jackson.beanOf(taker).properties()) {
                JsonAnnotations json = property.json();
                if (reading.property(property.name()) == null && (json.has("JsonProperty") || json.has("JsonGetter"))) {
                    ignored.add(property.name());
                }
            }
            for (JavaMember member : taker.allMembers()) {
                if (member.isField() && jackson.select(member.annotations()).isOn("JsonIgnore")) {
                    ignored.add(jackson.settings().naming().translate(member.name()));
                }
            }
        }
        return new WireDetails("", List.of(), null, List.copyOf(ignored), WireDetails.Samples.ANY);
    }

    WireDetails of(BeanProperty property, Type json) {
        JavaType type = property.accessor().type();
        JavaType time = timeIn(type);
        JsonAnnotations format = time == null ? JsonAnnotations.NONE : patternedFormatOf(property, time);
        boolean isOld = time != null && OLD_TIMES.contains(time.name());
        String pattern = format.text(
                "JsonFormat", "pattern", isOld ? jackson.settings().documented().jsonDateFormat() : "");
        String zone = format.text("JsonFormat", "timezone", "");
        String locale = format.text("JsonFormat", "locale", "");
        String text = pattern + (zone.isEmpty() ? "" : " in " + zone) + (locale.isEmpty() ? "" : " for " + locale);
        boolean isText = type.name().equals("java.lang.String");
        WireDetails.Samples samples =
                isText ? WireDetails.Samples.ANY : new ParsedTexts(pattern, locale).of(type, json);
        return new WireDetails(text, property.json().texts("JsonAlias", "value"), null, null, samples);
    }

    private JsonAnnotations patternedFormatOf(BeanProperty property, JavaType time) {
        JsonAnnotations format = property.json().hasPattern() ? property.json() : jackson.formatFor(time);
        return format.hasPattern() ? format : JsonAnnotations.NONE;
    }

    /** The date or time that a value is, or that it holds. */
    private static @Nullable JavaType timeIn(JavaType type) {
        if (type.name().startsWith("java.time.") || OLD_TIMES.contains(type.name())) {
            return type;
        }
        List<JavaType> arguments = type.arguments();
        return ParsedTexts.hasContents(type) ? timeIn(arguments.get(arguments.size() - 1)) : null;
    }
}
