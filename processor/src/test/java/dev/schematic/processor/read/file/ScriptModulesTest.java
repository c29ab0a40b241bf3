package dev.schematic.processor.read.file;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptModulesTest {
    @TempDir
    Path root;

    private Folder folder;

    @BeforeEach
    void makeFolder() {
        folder = new Folder(root);
    }

    @Test
    void givesConstTheScopeOfItsBlock() {
        String script = """
                #!/usr/bin/env node
                'use strict';
                const all = { const: 'const x' };
                for (const [key, n] of Object.entries({ a: 1, b: 2 })) {
                  const twice = n * 2;
                  all[`${key} const`] = twice;
                }
                for (const key in { c: 0 }) { const twice = key + key; all[key] = twice; }
                console.log(all);
                module.exports = { ...all, gone: undefined, helper() {} };
                """;

        assertThat(folder.data("a.cjs", script).toString()).isEqualTo("{const=const x, a const=2, b const=4, c=cc}");
    }

    @Test
    void requiresEachFormatFromTheFolderOfTheFileThatAsks() {
        folder.write("lib/index.js", "exports.field = (type) => ({ type, ...require('./more.yml') });");
        folder.write("lib/more.yml", "nullable: true");
        folder.write("base.json", "{\"ids\": [1], \"7\": 2}");

        Object data = folder.data(
                "a.js",
                "const base = require('./base'); module.exports = [require('./lib').field('key'), base.ids, base[7]];");

        assertThat(data.toString()).isEqualTo("[{type=key, nullable=true}, [1], 2]");
        assertThat(folder.documents.files())
                .containsAtLeast(root.resolve("lib/index.js"), root.resolve("lib/more.yml"), root.resolve("base.json"));
    }

    @Test
    void runsAModuleOnceEvenInACycle() {
        folder.write("counter.js", "let n = 0; require('./a'); exports.next = () => ++n;");
        String script = "exports.n = require('./counter').next();";

        assertThat(folder.data("a.js", script)).isEqualTo(Map.of("n", 1));
        assertThat(folder.data("b.js", script)).isEqualTo(Map.of("n", 2));
    }

    @Test
    void hasNoWayToJavaOrTheSystem() {
        String script = """
                const names = ['java', 'Packages', 'JavaImporter', 'JavaAdapter', 'getClass', 'load', 'XML', 'process', 'fetch'];
                let leaked;
                try { require('fs'); } catch (e) { leaked = e.rhinoException || e.javaException; }
                module.exports = { found: names.filter((name) => name in globalThis), leaked };
                """;

        assertThat(folder.data("a.js", script)).isEqualTo(Map.of("found", List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~require('fs')             | a.js:2:1: error: [schematic:script] The script stopped with Error: require("fs") failed: a schematic can require only other schematic files.
            require('./notes.txt')     | there is no schematic file at that path
            require('./link.json')     | there is no schematic file at that path
            require('./missing')       | there is no schematic file at that path
            require('./broken.json')   | that file has an error of its own
            require('./broken.js')     | broken.js:1:
            ~~process.exit()           | a.js:3:1: error: [schematic:script] The script stopped with ReferenceError: "process" is not defined. A schematic has only
            throw new Error('no')      | The script stopped with Error: no.
            let a = {}                 | The script exports no data.
            module.exports = {a: {id: String}} | a.js:1:27: error: [schematic:script] This is a Function, which a schematic cannot hold.
            exports.a = new Map()      | This is a Map
            exports.a = [exports]      | This object contains itself.
            """)
    void explainsAScriptThatFails(String script, String expected) throws IOException {
        Files.createSymbolicLink(root.resolve("link.json"), folder.write("notes.txt", "{}"));
        folder.write("broken.json", "{");
        folder.write("broken.js", "a b");

        assertThat(folder.refusal("a.js", script.replace('~', '\n'))).contains(expected);
    }

    @Test
    void goesOnAfterAScriptThatFailed() {
        folder.refusal("a.js", "throw 1");

        assertThat(folder.data("b.js", "exports.b = 1")).isEqualTo(Map.of("b", 1));
    }
}
