package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;

/** The types of the contents that a handler's code shows, where its declared result says too little. */
public record ShownContents(Typer typer, Settings settings) {
    /** For a type that Java does not declare. */
    public Type of(JavaType type, UseSite use) {
        ContentTypes.Shown shown = requireNonNull(ContentTypes.shownIn(type));
        if (shown instanceof ContentTypes.Either either) {
            return TypeUnions.of(either.alternatives().stream()
                    .map(one -> typer.of(one, use))
                    .toList());
        } else if (shown instanceof ContentTypes.Entries entries) {
            List<Property> properties = new ArrayList<>();
            entries.types().forEach((key, held) -> {
                Type value = typer.of(held, use.bare());
                boolean optional = !entries.alwaysPut().contains(key) || mayBeLeftOut(value);
                properties.add(Property.of(key, value, use.origin()).withOptional(optional));
            });
            return new Type.Shape(properties);
        }
        ContentTypes.Payloads payloads = (ContentTypes.Payloads) shown;
        Type named = typer.ofClass(payloads.wrapper(), use, false);
        Type spelt = named instanceof Type.Named ? typer.ofBean(payloads.wrapper(), Variant.PLAIN) : null;
        return spelt instanceof Type.Shape shape
                ? Alternatives.mapProperties(shape, entry -> withPayload(entry, payloads, use))
                : named;
    }

    private Property withPayload(Property entry, ContentTypes.Payloads payloads, UseSite use) {
        JavaType payload = payloads.types().get(entry.name());
        return payload == null ? entry : entry.withType(typer.of(payload, use.bare()));
    }

    /** The mapper's inclusion holds for a map's values too, or not, depending on how it was set. */
    private boolean mayBeLeftOut(Type value) {
        String inclusion = settings.inclusion();
        return !inclusion.equals("ALWAYS") && (value.includesNull() || !JsonAnnotations.keepsAllButNull(inclusion));
    }
}
