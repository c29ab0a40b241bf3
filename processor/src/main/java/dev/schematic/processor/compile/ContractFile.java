package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.contract.ContractRenderer;
import dev.schematic.processor.render.contract.JavaPlaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contract for the application's tests. It lies beside the state, where no jar takes it in and no server finds it,
 * and has checksums by which a test can tell that the classes were since compiled without us.
 */
record ContractFile(Path folder, Project project, List<ClassFolder> classFolders, Diagnostics diagnostics) {
    static final String NAME = "schematic.contract.json";

    private static final String COMPILED = "\"compiled\":";

    /** @param model null where no contract is wanted */
    void write(@Nullable Model model, Options options) {
        if (model == null) {
            folder.resolve(NAME).toFile().delete();
        } else {
            JsonObject contract = new ContractRenderer(model, options, this::placeOf).render();
            write(textOf(contract.put("compiled", new JsonObject())));
        }
    }

    /** Keeps the contract that is there, and takes the checksums anew. Gives false if there is none. */
    boolean refresh() {
        try {
            String earlier = Files.readString(folder.resolve(NAME));
            if (earlier.contains(COMPILED)) {
                write(earlier);
            }
            return earlier.contains(COMPILED);
        } catch (IOException missing) {
            return false;
        }
    }

    private static String textOf(JsonObject object) {
        return object.text(new CodeWriter("", false));
    }

    /** The checksums are the last member, and take the place of those that the text has. */
    private void write(String earlier) {
        JsonObject compiled = new JsonObject();
        for (JavaClass type : project.allClasses()) {
            Path source = project.classes().sources().fileOf(type.element());
            Path classFile = classFolders.stream()
                    .map(each -> each.fileOf(type.binaryName()))
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(null);
            JsonObject entry = new JsonObject()
                    .put(
                            "source",
                            source == null
                                    ? ""
                                    : DiskFiles.relative(source, folder).replace('\\', '/'))
                    .put("sourceChecksum", checksumOf(source))
                    .put("classChecksum", checksumOf(classFile));
            compiled.put(type.binaryName(), entry);
        }
        String tail = textOf(new JsonObject().put("compiled", compiled));
        String text =
                earlier.substring(0, earlier.lastIndexOf(COMPILED)) + tail.substring(tail.indexOf(COMPILED)) + "\n";
        Changes.replace(folder.resolve(NAME), text, diagnostics);
    }

    /** Empty where there is no such file. */
    private static String checksumOf(@Nullable Path file) {
        try {
            return file == null ? "" : DiskFiles.crc32(Files.readAllBytes(file));
        } catch (IOException notThere) {
            return "";
        }
    }

    private JavaPlaces.@Nullable Place placeOf(Origin origin) {
        Site site = origin instanceof Origin.InClass place ? Site.at(place, project.classes()) : null;
        if (site == null) {
            return null;
        }
        JavaMember member = site.member();
        Annotation attribute = member == null ? null : member.annotations().find("dev.schematic.Attribute");
        return new JavaPlaces.Place(
                requireNonNull(site.owner()).binaryName(),
                member == null ? "" : member.name(),
                attribute != null && attribute.value("optional") != null);
    }
}
