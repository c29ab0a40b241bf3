package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types in the table of {@link LibraryModule}, as their modules write them. */
public record LibraryTypes(Typer typer, ContainerTypes containers, Settings settings, Findings findings) {
    private static final Type BOUND_TYPE = TypeUnions.either(TypeUnions.text("OPEN"), TypeUnions.text("CLOSED"));

    /** Null for a type that is not in the table. */
    public @Nullable Type of(JavaType type, UseSite use) {
        LibraryModule.Match match = LibraryModule.find(type);
        if (match == null) {
            return null;
        } else if (!settings.mapper().modules().has(match.module())) {
            String module = match.module().classNames().get(0);
            String cause = use.site().describe() + " uses " + type.simpleName()
                    + ", but the mapper is not seen to have " + module.substring(module.lastIndexOf('.') + 1);
            String fix =
                    "Declare that module as a bean, or say what is written: @SchematicSource(mappings = @Mapping(...)).";
            return findings.widen(Tag.FOREIGN_CLASS, use.site(), cause, fix);
        }
        List<JavaType> arguments = match.type().arguments();
        return switch (match.form()) {
            case REFERENCE, OMISSIBLE, SEQUENCE, MAP -> containers.of(type, use);
            case VALUE -> typer.of(arguments.get(0), use.content());
            case MULTIMAP ->
                containers.mapOf(arguments.get(0), new Type.ArrayOf(typer.of(arguments.get(1), use.content())), use);
            case TABLE -> {
                Type row = containers.mapOf(arguments.get(1), typer.of(arguments.get(2), use.content()), use);
                yield containers.mapOf(arguments.get(0), row, use);
            }
            case TUPLE -> new Type.Tuple(typer.ofAll(arguments, use.site()));
            case EITHER -> TypeUnions.either(side("left", arguments.get(0), use), side("right", arguments.get(1), use));
            case RANGE -> range(typer.ofValue(arguments.get(0), use.content()), use.origin());
            case TEXT -> Scalar.STRING;
            case INTEGER -> Scalar.INT32;
            case LONG -> Scalar.INT64;
            case MOMENT -> moment(type, use);
            case DATE_FIELDS -> dateFields(type, use);
            case SPAN -> isTimestamp(use, JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS) ? Scalar.INT64 : Scalar.STRING;
            case OTHER -> {
                String cause = type.simpleName() + " is written by code of its own";
                yield findings.widen(Tag.CUSTOM_SERIALIZER, use.site(), cause, ForeignClasses.STATE_IT);
            }
        };
    }

    private Type side(String name, JavaType value, UseSite use) {
        return new Type.Tuple(List.of(TypeUnions.text(name), typer.of(value, use.bare())));
    }

    private Type range(Type end, Origin origin) {
        List<Property> properties = new ArrayList<>();
        for (String name : List.of("lowerEndpoint", "lowerBoundType", "upperEndpoint", "upperBoundType")) {
            String key = settings.naming().translate(name);
            properties.add(Property.of(key, name.endsWith("Endpoint") ? end : BOUND_TYPE, origin)
                    .withOptional(true));
        }
        return new Type.Shape(properties);
    }

    /** With its zone, even a timestamp is text. */
    private Type moment(JavaType type, UseSite use) {
        boolean withZone =
                type.simpleName().equals("DateTime") && use.enables(JacksonFeature.WRITE_DATES_WITH_ZONE_ID, settings);
        boolean isNumber = !withZone && isTimestamp(use, JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
        return isNumber ? Scalar.EPOCH_MILLIS : Scalar.STRING;
    }

    private Type dateFields(JavaType type, UseSite use) {
        if (!isTimestamp(use, JacksonFeature.WRITE_DATES_AS_TIMESTAMPS)) {
            return Scalar.STRING;
        }
        boolean hasMillis =
                type.simpleName().equals("LocalDateTime") || type.simpleName().equals("DateMidnight");
        return hasMillis && use.hasNumericShape() ? Scalar.INT64 : new Type.ArrayOf(Scalar.INT32);
    }

    /** Unlike the module for {@code java.time}, Joda's lets the mapper's switch win over a pattern. */
    private boolean isTimestamp(UseSite use, JacksonFeature feature) {
        return use.asksForTimestamp(settings.isOn(feature));
    }
}
