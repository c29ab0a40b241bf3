package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.IOException;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The cases in {@code src/test/resources/wire}, compiled once, each with what real Jackson writes for it.
 *
 * <p>A case is {@code NAME/Root.java}. It names its Jackson versions in a {@code // jackson:} line and has a class
 * {@code Samples}. Each line of its {@code wrong} comment spoils one sample with one edit: {@code set /a JSON},
 * {@code add /a JSON}, {@code drop /a} or {@code rename /a NAME}. A leading {@code [2]} keeps it to that version, and
 * {@code #2} takes the second sample.
 */
public final class WireCorpus {
    private static final Pattern EDIT =
            Pattern.compile("(?:\\[([23])] )?(?:#(\\d+) )?(set|add|drop|rename) (\\S+) ?(.*)");
    private static List<Entry> entries;

    private WireCorpus() {}

    /** One case under one version of Jackson. The root is a simple name. */
    public record Entry(
            String name,
            Options options,
            ModelCapture.Captured captured,
            String root,
            List<JsonNode> samples,
            List<JsonNode> wrong) {
        public String label() {
            return name + " with Jackson " + options.text(Option.JACKSON);
        }

        public Type.Named rootType() {
            return ModelCapture.typeOf(name + "." + root);
        }

        public List<GeneratedFile> render(String formats) {
            return Renderers.files(captured.model(), options.with(Option.FORMATS, formats), new Diagnostics());
        }

        public static String[] texts(List<JsonNode> documents) {
            return documents.stream().map(JsonNode::toString).toArray(String[]::new);
        }
    }

    public static synchronized List<Entry> entries() throws IOException, ReflectiveOperationException {
        if (entries == null) {
            Workspace workspace = new Workspace();
            entries = load(new JavaBuild(workspace.root()));
            workspace.delete();
        }
        return entries;
    }

    private static List<Entry> load(JavaBuild build) throws IOException, ReflectiveOperationException {
        List<GeneratedFile> cases = JavaBuild.filesIn(Path.of("src/test/resources/wire"));
        for (GeneratedFile file : cases) {
            build.source(file.path(), file.text());
            build.source(
                    packageOf(file) + "/Selected.java",
                    "@SchematicSource(classes = " + rootOf(file) + ".class) class Selected {}");
        }
        ModelCapture capture = new ModelCapture(List.of(ModelCapture.jackson(2), ModelCapture.jackson(3)));
        build.compileWith(Stream.concat(JavaBuild.lombok().stream(), Stream.of(capture))
                        .toList())
                .assertClean();

        List<Entry> loaded = new ArrayList<>();
        try (URLClassLoader loader = build.classLoader()) {
            for (Options options : capture.optionSets()) {
                RealJackson jackson = new RealJackson(options);
                String version = options.text(Option.JACKSON);
                for (GeneratedFile file : cases) {
                    if (file.text()
                            .lines()
                            .anyMatch(line -> line.startsWith("// jackson:") && line.contains(version))) {
                        List<JsonNode> samples = RealJackson.samplesOf(packageOf(file) + ".Samples", loader).stream()
                                .map(sample -> jackson.write(sample)
                                        .orElseThrow(() ->
                                                new AssertionError("Jackson " + version + " refuses " + file.path())))
                                .toList();
                        loaded.add(new Entry(
                                packageOf(file),
                                options,
                                capture.get(options, packageOf(file)),
                                rootOf(file),
                                samples,
                                spoil(samples, file.text(), version)));
                    }
                }
            }
        }
        return loaded;
    }

    private static List<JsonNode> spoil(List<JsonNode> samples, String source, String version) throws IOException {
        List<JsonNode> wrong = new ArrayList<>();
        for (String line : source.substring(
                        source.indexOf("/* wrong\n") + "/* wrong\n".length(), source.lastIndexOf("*/"))
                .lines()
                .toList()) {
            Matcher edit = EDIT.matcher(line);
            assertWithMessage(line).that(edit.matches()).isTrue();
            if (edit.group(1) == null || edit.group(1).equals(version)) {
                JsonNode document = samples.get(edit.group(2) == null ? 0 : Integer.parseInt(edit.group(2)) - 1)
                        .deepCopy();
                apply(
                        document,
                        edit.group(3),
                        JsonPointer.compile(URLDecoder.decode(edit.group(4), UTF_8)),
                        edit.group(5));
                wrong.add(document);
            }
        }
        return wrong;
    }

    private static void apply(JsonNode document, String verb, JsonPointer path, String argument) throws IOException {
        JsonNode parent = document.at(path.head());
        String key = path.last().getMatchingProperty();
        if (parent instanceof ArrayNode array) {
            array.set(Integer.parseInt(key), RealJackson.parse(argument));
            return;
        }
        ObjectNode object = (ObjectNode) parent;
        switch (verb) {
            case "drop" -> object.remove(key);
            case "rename" -> object.set(argument, object.remove(key));
            default -> object.set(key, RealJackson.parse(argument));
        }
    }

    private static String packageOf(GeneratedFile file) {
        return file.path().substring(0, file.path().indexOf('/'));
    }

    private static String rootOf(GeneratedFile file) {
        return file.path().substring(file.path().indexOf('/') + 1).replace(".java", "");
    }
}
