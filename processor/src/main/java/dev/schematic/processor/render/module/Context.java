package dev.schematic.processor.render.module;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.code.CodeWriter;
import java.util.ArrayList;
import java.util.List;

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
        Symbols symbols = new Symbols(
                model, options, layout.isSplit(), combined || options.isOn(Option.DEFINITIONS), diagnostics);
        return new Context(model, options, diagnostics, writer, symbols, layout, combined);
    }

    /** Without the option {@code definitions}, Shapeshifter still declares what stands under a file's {@code shapes}. */
    public boolean declares(Declaration declaration) {
        if (isOn(Option.DEFINITIONS)) {
            return true;
        }
        DeclarationId id = declaration.id();
        return combined
                && !id.isMain()
                && model.unit(id.unit()).subsets().stream()
                        .noneMatch(subset -> subset.name().equals(id.part()));
    }

    public List<Declaration> declarationsOf(Unit unit) {
        List<Declaration> declared = new ArrayList<>();
        for (Declaration declaration : unit.declarations()) {
            if (declares(declaration)) {
                declared.add(declaration);
            }
        }
        return declared;
    }

    public boolean isOn(Option option) {
        return options.isOn(option);
    }
}
