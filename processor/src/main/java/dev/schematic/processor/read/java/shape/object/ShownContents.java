package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of the contents that a handler's code shows, where its declared result says too little. */
public record ShownContents(Typer typer, Settings settings) {
    /** Null for a type that Java declares. */
    public @Nullable Type of(JavaType type, UseSite use) {
        ContentTypes.Shown shown = ContentTypes.shownIn(type);
        UseSite plain = UseSite.plain(use.site());
        if (shown instanceof ContentTypes.Either either) {
            return TypeUnions.of(either.alternatives().stream()
                    .map(one -> typer.of(one, use))
                    .toList());
        } else if (shown instanceof ContentTypes.Entries entries) {
            List<Property> properties = new ArrayList<>();
            entries.types().forEach((key, held) -> {
                Type value = typer.of(held, plain);
                properties.add(Property.of(key, value, use.site().origin())
                        .withOptional(!entries.alwaysPut().contains(key) || mayBeLeftOut(value)));
            });
            return new Type.Shape(properties);
        } else if (shown instanceof ContentTypes.Payloads payloads) {
            Type named = typer.ofClass(payloads.wrapper(), use, false);
            if (!(named instanceof Type.Named
                    && typer.ofBean(payloads.wrapper(), Variant.PLAIN) instanceof Type.Shape shape)) {
                return named;
            }
            return new Type.Shape(
                    shape.properties().stream()
                            .map(entry -> withPayload(entry, payloads.types().get(entry.name()), plain))
                            .toList(),
                    shape.rest());
        }
        return null;
    }

    private Property withPayload(Property entry, @Nullable JavaType payload, UseSite use) {
        return payload == null ? entry : entry.withType(typer.of(payload, use));
    }

    /** The mapper's inclusion holds for a map's values too, or not, depending on how it was set. */
    private boolean mayBeLeftOut(Type value) {
        String inclusion = settings.inclusion().value();
        return !inclusion.equals("ALWAYS") && (value.includesNull() || !inclusion.matches("NON_NULL|NON_ABSENT"));
    }
}
