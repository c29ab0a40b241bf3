package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has tsc check generated Zod schemas, and then gives the same documents to them and to Ajv. Each tool starts once. */
public final class Validators {
    /** Escapes all but ASCII, so that a lone surrogate survives. */
    public static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final int MOST_SHOWN = 60;

    private final List<Output> outputs = new ArrayList<>();

    /** What is expected of one validator. */
    public enum Verdict {
        /** Zod must also give the value back as it was. */
        VALID,
        /** Zod refuses it, or drops keys that it does not know. Ajv must agree on whether it passes. */
        NOT_AS_IT_IS,
        INVALID,
        /** The rule is broken, but the format cannot tell in every case. */
        EITHER;

        boolean allows(boolean valid) {
            return this == EITHER || valid == (this == VALID);
        }
    }

    /** @param messages those of Zod; null for any */
    private record Document(String label, String type, String json, Verdict zod, Verdict ajv, List<String> messages) {}

    /** The files of both formats, and what is expected of them. Types are named as under {@code $defs}. */
    public static final class Output {
        private final String name;
        private final List<GeneratedFile> files;
        private final List<Document> documents = new ArrayList<>();
        private String module = "schematics.zod.js";

        private Output(String name, List<GeneratedFile> files) {
            this.name = name;
            this.files = new ArrayList<>(files);
        }

        /** Adds a file of the user's. tsc checks it too. */
        public Output with(String path, String text) {
            files.add(new GeneratedFile(path, text));
            return this;
        }

        public Output importing(String path) {
            module = path;
            return this;
        }

        /** Single quotes stand for double ones, here and in {@link #rejects}. */
        public Output accepts(String type, String... documents) {
            Stream.of(documents)
                    .forEach(json -> expect(type, type, json.replace('\'', '"'), Verdict.VALID, Verdict.VALID));
            return this;
        }

        public Output rejects(String type, String... documents) {
            Stream.of(documents)
                    .forEach(json -> expect(type, type, json.replace('\'', '"'), Verdict.INVALID, Verdict.INVALID));
            return this;
        }

        /** Expects Zod to reject the document with exactly these messages. */
        public Output says(String type, String json, String... messages) {
            documents.add(new Document(
                    type, type, json.replace('\'', '"'), Verdict.INVALID, Verdict.EITHER, List.of(messages)));
            return this;
        }

        public Output expect(String label, String type, String json, Verdict zod, Verdict ajv) {
            documents.add(new Document(label, type, json, zod, ajv, null));
            return this;
        }
    }

    /** Whether the JSON is a whole number that JavaScript may have rounded, which Zod refuses. */
    public static boolean isUnsafeInteger(String json) {
        return json.matches("-?\\d+") && new BigInteger(json).abs().bitLength() > 53;
    }

    public Output add(String name, List<GeneratedFile> files) {
        Output output = new Output(name, files);
        outputs.add(output);
        return output;
    }

    /** Fails with every verdict that was not the expected one. */
    public void verify() throws IOException {
        Workspace workspace = new Workspace();
        List<Object> cases = new ArrayList<>();
        for (Output output : outputs) {
            output.files.forEach(file -> workspace.write(cases.size() + "/" + file.path(), file.text()));
            cases.add(Map.of(
                    "module",
                    output.module,
                    "documents",
                    output.documents.stream()
                            .map(document -> Map.of("type", document.type(), "json", document.json()))
                            .toList()));
        }
        workspace.write("cases.json", JSON.writeValueAsString(cases));
        List<String> surprises = new ArrayList<>();
        Tsc.compile(
                        workspace,
                        "--strict --verbatimModuleSyntax --noUnusedLocals --noUnusedParameters" + Tsc.STRICTEST
                                + " --declaration --module nodenext")
                .forEach(complaint -> surprises.add(complaint.toString()));
        JsonNode verdicts = workspace
                .node(Workspace.TOOLS.resolve("run-schemas.js").toString())
                .json();
        for (int i = 0; i < outputs.size(); i++) {
            for (int j = 0; j < outputs.get(i).documents.size(); j++) {
                Document document = outputs.get(i).documents.get(j);
                JsonNode verdict = verdicts.get(i).get(j);
                if (!isExpected(verdict, document)) {
                    surprises.add("%s: %s: %s is %s, but got %s"
                            .formatted(
                                    outputs.get(i).name, document.label(), document.json(), document.zod(), verdict));
                }
            }
        }
        assertWithMessage("%s unexpected verdicts on the files in %s", surprises.size(), workspace.root())
                .that(surprises.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n")))
                .isEmpty();
        workspace.delete();
    }

    private static boolean isExpected(JsonNode verdict, Document document) {
        if (document.zod() == Verdict.NOT_AS_IT_IS) {
            return !verdict.get("unchanged").asBoolean() && verdict.get("zod").equals(verdict.get("ajv"));
        }
        return document.zod().allows(verdict.get("zod").asBoolean())
                && document.ajv().allows(verdict.get("ajv").asBoolean())
                && (document.zod() != Verdict.VALID || verdict.get("unchanged").asBoolean())
                && (document.messages() == null
                        || verdict.get("messages").equals(JSON.valueToTree(document.messages())));
    }
}
