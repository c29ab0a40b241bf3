package dev.schematic.processor.testing;

import dev.schematic.processor.render.code.GeneratedFile;
import java.util.ArrayList;
import java.util.List;

/** Some generated files, and what a {@link Judge} should say of code that uses them. That code has the exports in {@code out}. */
public final class Case {
    record Probe(String code, boolean passes) {}

    private final String name;
    private final List<GeneratedFile> files;
    private final Judge judge;
    private final List<Probe> probes = new ArrayList<>();
    private String module = "./schematics.js";

    Case(String name, List<GeneratedFile> files, Judge judge) {
        this.name = name;
        this.files = new ArrayList<>(files);
        this.judge = judge;
    }

    /** Adds a file of the user's, such as one that the generated code imports. */
    public Case with(String path, String text) {
        files.add(new GeneratedFile(path, text));
        return this;
    }

    /** Tests another module than {@code ./schematics.js}. */
    public Case importing(String specifier) {
        module = specifier;
        return this;
    }

    /**
     * Expects each value, a JavaScript expression, to be of the type.
     *
     * @param type an exported type or shape. Exports among its arguments need the prefix: {@code Page<out.User>}.
     */
    public Case accepts(String type, String... values) {
        for (String value : values) {
            passes(judge.valueProbe(type, value));
        }
        return this;
    }

    /** Expects each value not to be of the type, which must exist. */
    public Case rejects(String type, String... values) {
        passes(judge.existenceProbe(type));
        for (String value : values) {
            fails(judge.valueProbe(type, value));
        }
        return this;
    }

    /** Expects the statements to compile; or in Node, where they have {@code assert} and may await, to run. */
    public Case passes(String code) {
        probes.add(new Probe(code, true));
        return this;
    }

    /** Expects the statements not to compile; or in Node, to throw. */
    public Case fails(String code) {
        probes.add(new Probe(code, false));
        return this;
    }

    String name() {
        return name;
    }

    List<GeneratedFile> files() {
        return files;
    }

    String module() {
        return module;
    }

    List<Probe> probes() {
        return probes;
    }
}
