package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.schematic.processor.render.Models.constants;
import static dev.schematic.processor.render.Models.enumeration;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.relation;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.testing.Schematics;
import dev.schematic.processor.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** To tsc, {@code ./schematics} is the TypeScript file. To Vite it is the JavaScript one, if there is one. */
class JavaScriptTwinTest {
    private static final String COMPARISON = """
            import assert from 'node:assert/strict';
            import * as bundled from './schematics';
            import * as checked from './schematics.ts';
            import { zTag } from './schematics.zod';
            assert.notEqual(bundled.tagSchema, checked.tagSchema);
            assert.ok(Object.keys(checked).length >= 7);
            for (const [name, value] of Object.entries(checked)) {
              assert.deepEqual(structuredClone({ [name]: bundled[name] }), structuredClone({ [name]: value }));
            }
            assert.ok(zTag.safeParse({ size: 'x-l', state: 'on', rank: 2.5, digit: '1' }).success);
            assert.ok(!zTag.safeParse({ size: 'x-l', state: 'on', rank: 'B', digit: '1' }).success);
            """;

    @Test
    void viteFindsEveryValueThatTscHasSeen(@TempDir Path folder) {
        Path file = Schematics.write(folder.resolve("tag.json"), """
                { 'name': 'Tag', 'meta': { 'resourceName': 'tags' }, 'constants': { 'ON': 'on' }, 'attributes': {
                  'state': { 'type': 'enum', 'valueType': 'string', 'values': ['ON'], 'constant': true },
                  'size': { 'type': 'enum', 'valueType': 'string', 'values': ['s', 'x-l'] },
                  'digit': { 'type': 'enum', 'valueType': 'string', 'values': ['1', 'a'] },
                  'rank': { 'type': 'enum', 'valueType': 'number', 'values': [-1, 2.5] } } }
                """);
        Workspace workspace = new Workspace();
        List<String> command = new ArrayList<>(
                List.of(Workspace.TOOLS.resolve("run-bundlers.js").toString()));
        StringBuilder imports = new StringBuilder();
        for (String choice : List.of("", "enums", "enums split=type", "enums suffix=false split=package attributes")) {
            String settings = "typescript prop-types flow zod " + choice;
            Options options = Schematics.options(EntryPoint.PROCESSOR, settings);
            List<Unit> units = new ArrayList<>(new SchematicReader(options, new Diagnostics()).read(List.of(file)));
            units.addAll(List.of(
                    resource(
                            object("a.User", "boss", named("a.User")),
                            relation("boss", Relation.Kind.HAS_ONE, "a.User")),
                    enumeration("a.Role", "ADMIN", "admin", "__proto__", "root"),
                    enumeration("a.Level", "LOW", 1, "LEAST", 1, "HIGH", 2),
                    enumeration("a.Switch", "ON", true),
                    constants("Limits", "SIZES", List.of(1, 2))));
            String name = "case" + command.size();
            render(settings, units).forEach(made -> workspace.write(name + "/" + made.path(), made.text()));
            command.add(workspace.write(name + "/compare.ts", COMPARISON).toString());
            imports.append("await import('./").append(name).append("/compare.vite.js');");
        }
        Workspace.Outcome bundling = workspace.node(command.toArray(String[]::new));
        assertWithMessage(bundling.toString()).that(bundling.exitCode()).isEqualTo(0);
        Workspace.Outcome comparing = workspace.node("--input-type=module", "--eval", imports.toString());
        assertWithMessage(comparing.toString()).that(comparing.exitCode()).isEqualTo(0);
        workspace.delete();
    }
}
