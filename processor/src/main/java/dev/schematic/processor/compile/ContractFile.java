package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.contract.ContractRenderer;
import dev.schematic.processor.render.contract.JavaPlaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The contract for the application's tests. It lies beside the state, where no jar takes it in and no server finds it,
 * and has checksums by which a test can tell that the classes were since compiled without us.
 */
final class ContractFile {
    static final String NAME = "schematic.contract.json";

    private static final String COMPILED = "\"compiled\":";

    private final JsonObject contract;

    ContractFile(Model model, Options options, Elements elements) {
        contract = new ContractRenderer(model, options, origin -> placeOf(origin, elements)).render();
    }

    /** To be called when the class files are written. */
    void write(Path folder, @Nullable Path classOutput, ProjectState state, Diagnostics diagnostics) {
        write(textOf(contract.put("compiled", new JsonObject())), folder, classOutput, state, diagnostics);
    }

    /** Keeps the contract that is there, and takes the checksums anew. */
    static void refresh(Path folder, @Nullable Path classOutput, ProjectState state, Diagnostics diagnostics) {
        try {
            write(Files.readString(folder.resolve(NAME)), folder, classOutput, state, diagnostics);
        } catch (IOException unreadable) {
            // The tests will find it out of date, and say so.
        }
    }

    private static String textOf(JsonObject object) {
        return object.text(new CodeWriter("", false));
    }

    /** The checksums are the last member, and take the place of those that the text has. */
    private static void write(
            String earlier, Path folder, @Nullable Path classOutput, ProjectState state, Diagnostics diagnostics) {
        JsonObject compiled = new JsonObject();
        for (Map.Entry<String, ProjectState.Entry> entry : state.entries().entrySet()) {
            String name = binaryNameOf(entry.getKey(), state.entries().keySet());
            String source = entry.getValue().source();
            // A compiler that names no source does not say when it is done either, so the class file is still the old
            // one.
            Path classFile = classOutput == null || source.isEmpty()
                    ? null
                    : classOutput.resolve(name.replace('.', '/') + ".class");
            compiled.put(
                    name,
                    new JsonObject()
                            .put("source", source.replace('\\', '/'))
                            .put("sourceChecksum", checksumOf(source.isEmpty() ? null : folder.resolve(source)))
                            .put("classChecksum", checksumOf(classFile)));
        }
        String tail = textOf(new JsonObject().put("compiled", compiled));
        String text =
                earlier.substring(0, earlier.lastIndexOf(COMPILED)) + tail.substring(tail.indexOf(COMPILED)) + "\n";
        Changes.replacing(folder.resolve(NAME), text).apply(diagnostics);
    }

    private static String binaryNameOf(String canonicalName, Set<String> classes) {
        int dot = canonicalName.lastIndexOf('.');
        String outer = canonicalName.substring(0, Math.max(0, dot));
        return classes.contains(outer)
                ? binaryNameOf(outer, classes) + "$" + canonicalName.substring(dot + 1)
                : canonicalName;
    }

    /** Empty where there is no such file. */
    private static String checksumOf(@Nullable Path file) {
        if (file == null) {
            return "";
        }
        try {
            CRC32 checksum = new CRC32();
            checksum.update(Files.readAllBytes(file));
            return Long.toHexString(checksum.getValue());
        } catch (IOException notThere) {
            return "";
        }
    }

    private static JavaPlaces.@Nullable Place placeOf(Origin origin, Elements elements) {
        if (!(origin instanceof Origin.InJava java && java.element() instanceof Element element)) {
            return null;
        }
        Element owner = element;
        while (owner != null && !(owner instanceof TypeElement)) {
            owner = owner.getEnclosingElement();
        }
        return owner instanceof TypeElement type
                ? new JavaPlaces.Place(
                        elements.getBinaryName(type).toString(),
                        element.equals(type) ? "" : element.getSimpleName().toString(),
                        statesPresence(element))
                : null;
    }

    private static boolean statesPresence(Element element) {
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            if (annotation.getAnnotationType().toString().equals("dev.schematic.Attribute")) {
                return annotation.getElementValues().keySet().stream()
                        .anyMatch(member -> member.getSimpleName().contentEquals("optional"));
            }
        }
        return false;
    }
}
