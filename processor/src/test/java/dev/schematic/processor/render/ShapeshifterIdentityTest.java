package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.Schematics;
import dev.schematic.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Shapeshifter 7.5.2 is the oracle. {@code -Dschematic.seed} and {@code -Dschematic.runs} try other inputs. */
class ShapeshifterIdentityTest {
    private static final long SEED = Long.getLong("schematic.seed", 1);
    private static final int RUNS = Integer.getInteger("schematic.runs", 400);

    private static final Pattern ENUM = Pattern.compile("export enum [^}]*}");
    private static final Map<Option, String> FLAGS = new EnumMap<>(Map.ofEntries(
            Map.entry(Option.NULLABLE, "defaultNullable"),
            Map.entry(Option.OPTIONAL, "defaultOptional"),
            Map.entry(Option.DISABLE_ESLINT, "disableEslint"),
            Map.entry(Option.ENUMS, "enums"),
            Map.entry(Option.ATTRIBUTES, "includeAttributes"),
            Map.entry(Option.DEFINITIONS, "includeDefinitions"),
            Map.entry(Option.SCHEMAS, "includeSchemas"),
            Map.entry(Option.INFER_PROP_TYPES_SHAPE, "inferPropTypesShape"),
            Map.entry(Option.SCHEMA_GENERICS, "schemaGenerics"),
            Map.entry(Option.STRIP_PROP_TYPES, "stripPropTypes"),
            Map.entry(Option.SUFFIX, "suffix"),
            Map.entry(Option.USE_DEFINE, "useDefine")));

    private final ObjectMapper json = new ObjectMapper();
    private final Workspace workspace = new Workspace();

    @Test
    void randomSchematicsUnderRandomFlagsGiveTheSameTextBelowTheFirstLine() throws IOException {
        Random random = new Random(SEED);
        List<Object> runs = new ArrayList<>();
        List<String> ours = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            Options options = randomOptions(random);
            List<Path> paths = writeSchematics("run" + run, random, options);
            runs.add(Map.of(
                    "options",
                    forShapeshifter(options),
                    "paths",
                    paths.stream().map(Path::toString).toList()));
            ours.add(new Schematics(options, paths).combined());
        }
        workspace.write("runs.json", json.writeValueAsString(runs));

        JsonNode theirs = workspace
                .node(Workspace.TOOLS.resolve("run-shapeshifter.js").toString(), "runs.json")
                .json();

        for (int run = 0; run < RUNS; run++) {
            String expected = corrected(theirs.get(run).asText());
            assertWithMessage("%s", runs.get(run))
                    .that(belowFirstLine(ours.get(run)))
                    .isEqualTo(belowFirstLine(expected));
        }
        workspace.delete();
    }

    /** Makes the corrections that the inputs do not avoid: a required self reference, and the values of an enum of strings. */
    private static String corrected(String theirs) {
        return ENUM.matcher(theirs.replace("(...args).isRequired", ".isRequired(...args)"))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().replaceAll("(?m)^([ \\t]+)([^\\s,]+)(,?)$", "$1$2 = '$2'$3")));
    }

    /** Gives each of one or two folders either whole, or as some of its files. */
    private List<Path> writeSchematics(String run, Random random, Options options) throws IOException {
        RandomSchematics schematics = new RandomSchematics(random, options);
        List<Path> paths = new ArrayList<>();
        for (int folder = random.nextInt(2); folder >= 0; folder--) {
            List<Path> files = new ArrayList<>();
            for (Map.Entry<String, Object> file : schematics.folder().entrySet()) {
                files.add(workspace.write(
                        run + "/" + folder + "/" + file.getKey(), json.writeValueAsString(file.getValue())));
            }
            Collections.shuffle(files, random);
            paths.addAll(
                    random.nextBoolean()
                            ? List.of(files.get(0).getParent())
                            : files.subList(0, 1 + random.nextInt(files.size())));
        }
        return paths;
    }

    private static Options randomOptions(Random random) {
        List<String> formats = new ArrayList<>(List.of("prop-types", "flow", "typescript"));
        for (int dropped = random.nextInt(4) == 0 ? random.nextInt(2) : 2; dropped > 0; dropped--) {
            formats.remove(random.nextInt(formats.size()));
        }
        Options options = Options.defaults(EntryPoint.CLI)
                .with(Option.FORMATS, String.join(",", formats))
                .with(Option.INDENT, List.of("  ", "    ", "\t").get(random.nextInt(3)))
                .with(Option.IMPORT, random.nextBoolean() ? "shapeshifter" : "../lib/Schema");
        for (Option flag : FLAGS.keySet()) {
            boolean on = flag == Option.DEFINITIONS ? random.nextInt(10) > 0 : random.nextBoolean();
            options = options.with(flag, String.valueOf(on));
        }
        return options;
    }

    private static Map<String, Object> forShapeshifter(Options options) {
        Map<String, Object> converted = new TreeMap<>();
        FLAGS.forEach((flag, name) -> converted.put(name, options.isOn(flag)));
        converted.put("renderers", options.list(Option.FORMATS));
        converted.put("indentCharacter", options.text(Option.INDENT));
        converted.put("importPath", options.text(Option.IMPORT));
        return converted;
    }

    private static String belowFirstLine(String text) {
        return text.substring(text.indexOf('\n'));
    }
}
