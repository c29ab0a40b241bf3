package dev.schematic.processor.render;

import static org.junit.jupiter.api.Assertions.assertAll;

import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.Judge;
import java.util.List;

/** Has tsc, Flow and prop-types judge the same values. Each tool starts once, in {@link #verify}. */
final class Consumers {
    private final Judge tsc = Judge.tsc();
    private final Judge flow = Judge.flow();
    private final Judge node = Judge.node();

    /** One output, before each of the tools. Types are named as they are with {@code suffix=false}. */
    record Output(Case typescript, Case flow, Case javascript) {
        Output accepts(String type, String... values) {
            all().forEach(tested -> tested.accepts(type, values));
            return this;
        }

        Output rejects(String type, String... values) {
            all().forEach(tested -> tested.rejects(type, values));
            return this;
        }

        /** For what PropTypes cannot tell, such as null from absence. */
        Output staticallyRejects(String type, String... values) {
            typescript.rejects(type, values);
            flow.rejects(type, values);
            return this;
        }

        /** Adds a module of the user's, whose code is valid in all three languages. */
        Output withModule(String name, String code) {
            typescript.with(name + ".ts", code);
            flow.with(name + ".js", "/* @flow */\n" + code);
            javascript.with(name + ".js", code);
            return this;
        }

        List<Case> all() {
            return List.of(typescript, flow, javascript);
        }
    }

    Output add(String name, List<GeneratedFile> files) {
        return new Output(tsc.add(name, files), flow.add(name, files), node.add(name, files));
    }

    Output add(String name, Unit... units) {
        return add(name, Models.render("suffix=false", List.of(units)));
    }

    void verify() {
        assertAll(tsc::verify, flow::verify, node::verify);
    }
}
