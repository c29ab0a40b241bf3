package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.schematic.processor.render.code.GeneratedFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgeTest {
    @Test
    void tscReportsWrongVerdictsAndFaultsInTheGeneratedCode() {
        assertReportsAll(Judge.tsc(), "schematics.ts", "export type Id = number; export const bad: Id = 'a';");
    }

    @Test
    void flowReportsWrongVerdictsAndFaultsInTheGeneratedCode() {
        assertReportsAll(
                Judge.flow(), "schematics.js", "/* @flow */ export type Id = number; export const bad: Id = 'a';");
    }

    @Test
    void nodeReportsWrongVerdictsAndCodeThatDoesNotLoad() {
        Judge node = Judge.node();
        node.add("broken", List.of(new GeneratedFile("schematics.js", "export const a = b;")));
        String report =
                assertReportsAll(node, "schematics.js", "import P from 'prop-types'; export const Id = P.number;");
        assertThat(report).contains("b is not defined");
    }

    private static String assertReportsAll(Judge judge, String path, String code) {
        judge.add("ids", List.of(new GeneratedFile(path, code)))
                .accepts("Id", "111", "'222'")
                .rejects("Id", "333", "'444'")
                .rejects("Missing", "1");

        String report = assertThrows(AssertionError.class, judge::verify).getMessage();

        assertThat(report).containsMatch("ids: .*'222'");
        assertThat(report).containsMatch("ids: passed, but is wrong: .*333");
        assertThat(report).containsMatch("ids: .*Missing");
        assertThat(report).containsMatch("0/\\w+\\.\\w+:1: ");
        // Whole numbers only: the report names a folder, whose random digits may hold these.
        assertThat(report).doesNotContainMatch("ids: .*\\b(111|444)\\b");
        return report;
    }
}
