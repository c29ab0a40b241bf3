package dev.schematic.processor.render;

import static dev.schematic.processor.model.Scalar.KEY;
import static dev.schematic.processor.render.Models.constants;
import static dev.schematic.processor.render.Models.enumeration;
import static dev.schematic.processor.render.Models.list;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.relation;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;
import static dev.schematic.processor.render.Models.variable;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Schematics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One model from Java and from a file, under seeded combinations of every rendering option. */
class OptionCombinationsTest {
    private static final int COMBINATIONS = 24;
    private static final List<String> FLAGS = List.of(
            "enums",
            "suffix",
            "attributes",
            "useDefine",
            "stripPropTypes",
            "inferPropTypesShape",
            "schemaGenerics",
            "disableEslint",
            "readonly",
            "nullable",
            "optional");
    private static final String TEXT = "it's \"quoted\" \\ */ ${x} `\n\r\u2028\0 😀 \ud800";
    private static final String TEXT_IN_JS =
            "String.fromCharCode(" + TEXT.chars().mapToObj(String::valueOf).collect(Collectors.joining(",")) + ")";

    private final Judge tsc = Judge.tsc();
    private final Judge tscAllowingEnums = Judge.tscAllowingEnums();
    private final Judge flow = Judge.flow();
    private final Judge node = Judge.node();
    private final Judge nodeOnTypeScript = Judge.nodeOnTypeScript();

    @Test
    void everyConsumerTakesTheOutput(@TempDir Path folder) {
        Path file = Schematics.write(folder.resolve("tag.json"), """
                { 'name': 'Tag', 'meta': { 'resourceName': 'tags', 'colour': { 'of': ['red'] } }, 'constants': { 'ON': 'on' },
                  'attributes': { 'id': 'key', 'parent': { 'type': 'ref', 'self': true, 'optional': true },
                    'state': { 'type': 'enum', 'valueType': 'string', 'values': ['ON'], 'constant': true, 'optional': true },
                    'size': { 'type': 'enum', 'valueType': 'string', 'values': ['s', 'x-l'], 'optional': true } } }
                """);
        Random random = new Random(1);
        for (int i = 0; i < COMBINATIONS; i++) {
            String settings = randomSettings(random, i);
            Options options = Schematics.options(EntryPoint.PROCESSOR, settings);
            List<Unit> units = new ArrayList<>(new SchematicReader(options, new Diagnostics()).read(List.of(file)));
            units.addAll(javaUnits());
            judge(settings, options, render(settings, units));
        }
        assertAll(tsc::verify, tscAllowingEnums::verify, flow::verify, node::verify, nodeOnTypeScript::verify);
    }

    private static String randomSettings(Random random, int index) {
        StringJoiner settings = new StringJoiner(" ");
        // The index runs through every set of formats under every way to split.
        List<String> formats = List.of("typescript", "prop-types", "flow");
        for (int bit = 0; bit < formats.size(); bit++) {
            if (((index % 7 + 1) & (1 << bit)) != 0) {
                settings.add(formats.get(bit));
            }
        }
        settings.add("split=" + List.of("off", "package", "type").get(index % 3));
        FLAGS.forEach(flag -> settings.add(flag + "=" + random.nextBoolean()));
        settings.add("definitions=" + (random.nextInt(5) > 0)).add("schemas=" + (random.nextInt(5) > 0));
        return settings.add(random.nextBoolean() ? "indent=\t" : "fileName=schematics")
                .toString();
    }

    private static List<Unit> javaUnits() {
        Unit user = object(
                "people.User",
                "id",
                KEY,
                "role",
                named("people.Role"),
                "posts",
                named("paging.Page", named("blog.Post")));
        return List.of(
                resource(user, relation("posts", Relation.Kind.HAS_MANY, "blog.Post")),
                resource(
                        object("blog.Post", "author", named("people.User").orNull()),
                        relation("author", Relation.Kind.BELONGS_TO, "people.User")),
                resource(object("paging.Page T", "items", list(variable("T")))),
                enumeration("people.Role", "ADMIN", "admin", "GUEST", TEXT),
                constants(
                        "Limits",
                        "TEXT",
                        TEXT,
                        "NONE",
                        List.of(),
                        "TABLE",
                        Map.of(TEXT, List.of(1, "a"), "__proto__", -0.0)));
    }

    private void judge(String settings, Options options, List<GeneratedFile> files) {
        boolean suffix = options.isOn(Option.SUFFIX);
        boolean definitions = options.isOn(Option.DEFINITIONS);
        String role = "out.Role" + (suffix ? "Enum" : "");
        if (options.has(Format.TYPESCRIPT)) {
            boolean asShape = options.isOn(Option.INFER_PROP_TYPES_SHAPE) && options.has(Format.PROP_TYPES);
            Case checked = (options.isOn(Option.ENUMS) ? tscAllowingEnums : tsc).add(settings, files);
            checkTypes(checked, options, suffix ? (asShape ? "Shape" : "Interface") : "", role);
            Case run = checkValues(nodeOnTypeScript.add(settings, files), options, role);
            if (definitions && options.isOn(Option.ENUMS)) {
                run.passes("assert.deepEqual([out.TagSizeEnum['x-l'], out.TagStateEnum.ON], ['x-l', 'on']);");
            }
        }
        if (options.has(Format.FLOW)) {
            checkTypes(flow.add(settings, files), options, suffix ? "Type" : "", role);
        }
        if (options.has(Format.FLOW) || options.has(Format.PROP_TYPES)) {
            Case run = checkValues(node.add(settings, files), options, role);
            if (definitions && options.has(Format.PROP_TYPES)) {
                checkUsers(run, suffix ? "Shape" : "", role);
            }
        }
    }

    private static void checkTypes(Case checked, Options options, String suffix, String role) {
        checked.passes("const text: string = out.TEXT; void text;").fails("const text: number = out.TEXT; void text;");
        if (options.isOn(Option.SCHEMAS)) {
            checked.passes(
                            "const name: string = out.userSchema.hasOne({ tag: out.tagSchema }).resourceName; void name;")
                    .fails("out.userSchema.hasOne({ tag: 1 });");
        }
        if (options.isOn(Option.DEFINITIONS)) {
            checkUsers(checked, suffix, role);
        }
    }

    private static void checkUsers(Case tested, String suffix, String role) {
        String user = "{ id: 1, role: " + role + ".ADMIN, posts: { items: [{ author: null }] } }";
        tested.accepts("User" + suffix, user, user.replace("null", user))
                .rejects("User" + suffix, user.replace("null", "1"), user.replace(role + ".ADMIN", "'ADMIN'"))
                .accepts("Tag" + suffix, "{ id: 'a', parent: { id: 1 } }")
                .rejects("Tag" + suffix, "{ id: true }", "{ id: 1, state: 'ON' }");
    }

    private static Case checkValues(Case run, Options options, String role) {
        run.passes("assert.equal(out.TEXT, " + TEXT_IN_JS + ");")
                .passes("assert.deepEqual(out.TABLE, { [out.TEXT]: [1, 'a'], ['__proto__']: -0 });");
        if (options.isOn(Option.DEFINITIONS)) {
            run.passes("assert.equal(" + role + ".GUEST, out.TEXT);");
        }
        if (!options.isOn(Option.SCHEMAS)) {
            return run.passes("assert.equal(out.userSchema, undefined);");
        }
        return run.passes("assert.equal(out.userSchema.relations[0].schema.relations[0].schema, out.userSchema);")
                .passes("assert.deepEqual(out.tagSchema.metadata, { colour: { of: ['red'] } });")
                .passes("assert.equal(out.userSchema.attributes.length, " + (options.isOn(Option.ATTRIBUTES) ? 3 : 1)
                        + ");");
    }
}
