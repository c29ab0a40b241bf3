package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.compare.AcceptedBreaks;
import dev.schematic.processor.compare.ApiComparison;
import dev.schematic.processor.compare.BreakingChange;
import dev.schematic.processor.compare.ChangeReport;
import dev.schematic.processor.compare.document.ApiDocument;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.openapi.OpenApiRenderer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Holds the API that is being compiled to the document that the option {@code baseline} names. */
record Baseline(Options options, JavaClasses classes, Diagnostics diagnostics) {
    /** @param model null where nothing is selected */
    void check(@Nullable Model model) {
        Path file = pathOf(Option.BASELINE);
        Path acceptedFile = pathOf(Option.ACCEPTED_BREAKS);
        if (file == null || diagnostics.hasErrors()) {
            return;
        }
        Origin whole = new Origin.InFile(file.toString(), 0, 0);
        if (model == null) {
            // A module that generates nothing may share its options with one that does.
            diagnostics.note(Tag.NOT_COMPARED, whole, "Nothing is selected in this module, so nothing is compared.");
            return;
        } else if (!Files.exists(file)) {
            diagnostics.error(
                    Tag.FILE_NOT_FOUND,
                    whole,
                    "The baseline is not there. Check the path. To start one, build with the format openapi and without -Aschematic.baseline, and copy "
                            + options.text(Option.FILE_NAME) + ".openapi.json there.");
            return;
        }
        ApiDocument older = ApiComparison.read(file, diagnostics);
        AcceptedBreaks accepted = AcceptedBreaks.read(acceptedFile, file, diagnostics);
        if (older == null || diagnostics.hasErrors()) {
            return;
        }
        OpenApiRenderer current = new OpenApiRenderer(Context.of(model, options, diagnostics, false));
        ApiComparison comparison = ApiComparison.of(older, new ApiDocument(current.data()), accepted, diagnostics);
        ChangeReport report = new ChangeReport(comparison);
        for (BreakingChange change : comparison.changes()) {
            Origin cause = requireNonNullElse(causeOf(change, current), whole);
            diagnostics.error(Tag.BREAKING_CHANGE, cause, report.message(change));
        }
        if (!comparison.passedOver().isEmpty()) {
            diagnostics.note(Tag.NOT_COMPARED, whole, "Passed over:\n" + String.join("\n", comparison.passedOver()));
        }
    }

    /** Null where nothing is left of it, as when a whole controller has gone. */
    private @Nullable Origin causeOf(BreakingChange change, OpenApiRenderer current) {
        Origin origin = current.originOf(change.cause());
        if (origin == null || !(classes.elementAt(origin) instanceof TypeElement type)) {
            return origin;
        }
        Object value = change.value();
        String constant = value == null ? null : current.memberOf(change.cause(), value);
        for (Element member : constant == null ? List.<Element>of() : type.getEnclosedElements()) {
            if (member.getSimpleName().contentEquals(constant)) {
                return new Origin.InJava(member);
            }
        }
        // A property that was inherited has gone from the class that declared it.
        for (TypeElement owner = type; owner != null; owner = superclassOf(owner)) {
            if (change.subject().startsWith(owner.getSimpleName() + ".")) {
                return new Origin.InJava(owner);
            }
        }
        return origin;
    }

    private static @Nullable TypeElement superclassOf(TypeElement type) {
        return type.getSuperclass() instanceof DeclaredType parent ? (TypeElement) parent.asElement() : null;
    }

    /** Null where the option is not set, or is wrong. */
    private @Nullable Path pathOf(Option option) {
        try {
            return options.text(option).isEmpty() ? null : Path.of(options.text(option));
        } catch (InvalidPathException e) {
            String name = options.entryPoint().spell(option.key());
            diagnostics.error(Tag.INVALID_OPTION, name + " cannot be a path here: " + e.getReason() + ". Correct it.");
            return null;
        }
    }
}
