package dev.schematic.processor.render;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.code.CodeWriter;

/** What all the renderers of one run share. */
record Context(
        Model model,
        Options options,
        Diagnostics diagnostics,
        CodeWriter writer,
        Symbols symbols,
        Layout layout,
        boolean combined) {

    /** @param combined whether this is the command line's one output, which keeps to Shapeshifter's in every detail */
    static Context of(Model model, Options options, Diagnostics diagnostics, boolean combined) {
        Layout layout = new Layout(model, combined ? Layout.WHOLE : options.text(Option.SPLIT));
        CodeWriter writer = new CodeWriter(options.text(Option.INDENT));
        Symbols symbols = new Symbols(model, options, layout.isSplit(), diagnostics);
        return new Context(model, options, diagnostics, writer, symbols, layout, combined);
    }

    boolean isOn(Option option) {
        return options.isOn(option);
    }
}
