package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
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
final class LibraryTypes {
    private static final Type BOUND_TYPE = new Type.Union(
            List.of(new Type.Literal(new Value.Text("OPEN")), new Type.Literal(new Value.Text("CLOSED"))));

    private final Typer typer;
    private final ContainerTypes containers;
    private final Settings settings;
    private final Findings findings;

    LibraryTypes(Typer typer, ContainerTypes containers, Settings settings, Findings findings) {
        this.typer = typer;
        this.containers = containers;
        this.settings = settings;
        this.findings = findings;
    }

    /** Null for a type that is not in the table. */
    @Nullable
    Type of(JavaType type, UseSite use) {
        LibraryModule.Match match = LibraryModule.find(type);
        if (match == null) {
            return null;
        } else if (!settings.mapper().modules().has(match.module())) {
            String module = match.module().classNames().get(0);
            return findings.widen(
                    Tag.FOREIGN_CLASS,
                    use.site(),
                    use.site().describe() + " uses " + type.simpleName() + ", but the mapper is not seen to have "
                            + module.substring(module.lastIndexOf('.') + 1),
                    "Declare that module as a bean, or say what is written: @SchematicSource(mappings = @Mapping(...)).");
        }
        List<JavaType> arguments = match.type().arguments();
        return switch (match.form()) {
            case REFERENCE, OMISSIBLE, SEQUENCE, MAP -> containers.of(type, use);
            case VALUE -> typer.of(arguments.get(0), use.content());
            case MULTIMAP ->
                containers.mapOf(arguments.get(0), new Type.ArrayOf(typer.of(arguments.get(1), use.content())), use);
            case TABLE ->
                containers.mapOf(
                        arguments.get(0),
                        containers.mapOf(arguments.get(1), typer.of(arguments.get(2), use.content()), use),
                        use);
            case TUPLE -> new Type.Tuple(typer.ofAll(arguments, use.site()));
            case EITHER ->
                TypeUnions.of(List.of(side("left", arguments.get(0), use), side("right", arguments.get(1), use)));
            case RANGE ->
                range(typer.ofValue(arguments.get(0), use.content()), use.site().origin());
            case TEXT -> Scalar.STRING;
            case INTEGER -> Scalar.INT32;
            case LONG -> Scalar.INT64;
            case MOMENT -> moment(type, use);
            case DATE_FIELDS -> dateFields(type, use);
            case SPAN -> isTimestamp(use, JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS) ? Scalar.INT64 : Scalar.STRING;
            case OTHER ->
                findings.widen(
                        Tag.CUSTOM_SERIALIZER,
                        use.site(),
                        type.simpleName() + " is written by code of its own",
                        "Say what is written: @SchematicSource(mappings = @Mapping(...)).");
        };
    }

    private Type side(String name, JavaType value, UseSite use) {
        return new Type.Tuple(
                List.of(new Type.Literal(new Value.Text(name)), typer.of(value, UseSite.plain(use.site()))));
    }

    private Type range(Type end, Origin origin) {
        List<Property> properties = new ArrayList<>();
        for (String side : List.of("lower", "upper")) {
            properties.add(Property.of(settings.naming().value().translate(side + "Endpoint"), end, origin)
                    .withOptional(true));
            properties.add(Property.of(settings.naming().value().translate(side + "BoundType"), BOUND_TYPE, origin)
                    .withOptional(true));
        }
        return new Type.Shape(properties);
    }

    /** With its zone, even a timestamp is text. */
    private Type moment(JavaType type, UseSite use) {
        boolean withZone = type.simpleName().equals("DateTime")
                && (settings.isOn(JacksonFeature.WRITE_DATES_WITH_ZONE_ID)
                        || use.json().enables("WRITE_DATES_WITH_ZONE_ID"));
        return !withZone && isTimestamp(use, JacksonFeature.WRITE_DATES_AS_TIMESTAMPS)
                ? Scalar.EPOCH_MILLIS
                : Scalar.STRING;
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
        String shape = use.json().shape();
        return use.hasNumericShape() || shape.equals("ARRAY") || (!shape.equals("STRING") && settings.isOn(feature));
    }
}
