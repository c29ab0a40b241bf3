package dev.schematic.processor.render.module;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Subset;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.code.CodeWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the renderers of one run share. */
public record Context(
        Model model,
        Options options,
        Diagnostics diagnostics,
        CodeWriter writer,
        Symbols symbols,
        Layout layout,
        boolean combined) {

    /** A combined output is the command line's one text, which keeps to Shapeshifter's in every detail. */
    public static Context of(Model model, Options options, Diagnostics diagnostics, boolean combined) {
        Layout layout = new Layout(model, combined ? Layout.WHOLE : options.text(Option.SPLIT));
        CodeWriter writer = new CodeWriter(options.text(Option.INDENT), combined);
        boolean withTypes = combined || options.isOn(Option.DEFINITIONS);
        Symbols symbols = new Symbols(model, options, layout.isSplit(), withTypes, diagnostics);
        return new Context(model, options, diagnostics, writer, symbols, layout, combined);
    }

    /** Without the option {@code definitions}, Shapeshifter still declares what stands under a file's {@code shapes}. */
    public boolean declares(Declaration declaration) {
        DeclarationId id = declaration.id();
        return isOn(Option.DEFINITIONS) || (combined && !id.isMain() && !isSubset(id));
    }

    private boolean isSubset(DeclarationId id) {
        return Lists.map(model.unit(id.unit()).subsets(), Subset::name).contains(id.part());
    }

    public List<Declaration> declarationsOf(Unit unit) {
        return Lists.filter(unit.declarations(), this::declares);
    }

    /** The same, for a format that checks values. */
    public Context forValidators() {
        return new Context(model.forValidators(), options, diagnostics, writer, symbols, layout, combined);
    }

    /** The same, for a format that describes values. */
    public Context forDocuments() {
        return new Context(model.forDocuments(), options, diagnostics, writer, symbols, layout, combined);
    }

    /** What the client makes of the scalar; null where it hands it over as JSON has it. */
    public @Nullable Decoded decoded(Scalar scalar) {
        Decoded kind = switch (scalar) {
            case INT64, INTEGER -> Decoded.BIGINT;
            case DECIMAL -> Decoded.DECIMAL;
            case INSTANT, LEGACY_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, MOMENT, EPOCH_SECONDS, EPOCH_MILLIS ->
                Decoded.DATE;
            default -> null;
        };
        return kind != null && options.decodes(kind) ? kind : null;
    }

    public boolean isOn(Option option) {
        return options.isOn(option);
    }

    /** What the names of all files start with. */
    public String fileName() {
        return options.text(Option.FILE_NAME);
    }

    /** The quoted path by which one file at the top of the output imports another, whose name has this ending. */
    public String specifier(String ending) {
        return CodeWriter.string("./" + fileName() + ending + ".js");
    }
}
