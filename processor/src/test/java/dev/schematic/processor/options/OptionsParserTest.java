package dev.schematic.processor.options;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.diagnostic.Diagnostics;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptionsParserTest {
    private final Diagnostics diagnostics = new Diagnostics();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            useDefine       |                             | USE_DEFINE  | true
            schemas         | FALSE                       | SCHEMAS     | false
            naming          | snake-case                  | NAMING      | SNAKE_CASE
            formats         | TypeScript, prop_types,flow,| FORMATS     | typescript,prop-types,flow
            formats         | flow,flow                   | FORMATS     | flow
            suppress        | NAME_CLASH                  | SUPPRESS    | name-clash
            suppress        |                             | SUPPRESS    | ''
            indent          | 4                           | INDENT      | '    '
            indent          | '   '                       | INDENT      | '   '
            indent          | tab                         | INDENT      | '\t'
            indent          | \\t                         | INDENT      | '\t'
            fileName        | api.types-v2                | FILE_NAME   | api.types-v2
            format          | react                       | FORMATS     | prop-types
            types           | false                       | DEFINITIONS | false
            defaultNullable | true                        | NULLABLE    | true
            required        | false                       | OPTIONAL    | true
            required        |                             | OPTIONAL    | false
            importPath      | ./Schema                    | IMPORT      | ./Schema
            """)
    void bringsAValueToItsOneSpelling(String key, String value, Option option, String expected) {
        Options options = parse(EntryPoint.PROCESSOR, key, value);

        assertThat(diagnostics.all()).isEmpty();
        assertThat(options.text(option)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            useDefin   | true        | [schematic:unknown-option] -Aschematic.useDefin is not an option. Did you mean "useDefine"?
            typescript |             | Use -Aschematic.formats=typescript.
            formats    | flow,typscript | [schematic:invalid-option] -Aschematic.formats is wrong. "typscript" is not one of its values. Did you mean "typescript"?
            formats    |             | It needs a value. Use one of: typescript,
            schemas    | maybe       | Use one of: true, false.
            jackson    | 4           | Use one of: 2, 3.
            outputDir  |             | It needs a value.
            indent     | alert(1);   | Give spaces or tabs
            indent     |             | Give spaces or tabs
            fileName   | ../types    | Give a name without a folder
            fileName   | a\\b        | Give a name without a folder
            fileName   | a"+x+"      | Give a name without a folder
            """)
    void explainsWhatIsWrong(String key, String value, String expected) {
        parse(EntryPoint.PROCESSOR, key, value);

        assertThat(diagnostics.hasErrors()).isTrue();
        assertThat(diagnostics.all()).hasSize(1);
        assertThat(diagnostics.all().get(0).tagged()).contains(expected);
    }

    @ParameterizedTest
    @EnumSource(EntryPoint.class)
    void acceptsEveryDefault(EntryPoint entryPoint) {
        for (Option option : Option.values()) {
            String value = option.defaultFor(entryPoint);
            if (option.appliesTo(entryPoint) && !value.isEmpty()) {
                assertThat(parse(entryPoint, option.key(), value).text(option)).isEqualTo(value);
            }
        }
        assertThat(diagnostics.all()).isEmpty();
    }

    @Test
    void refusesTwoNamesOfOneOptionThatDisagree() {
        OptionsParser.parse(Map.of("types", "true", "definitions", "false"), EntryPoint.CLI, diagnostics);

        assertThat(diagnostics.all().get(0).message()).startsWith("--definitions and --types are the same option");
    }

    @Test
    void refusesAnOptionOfTheOtherEntryPoint() {
        parse(EntryPoint.CLI, "outputDir", "web");

        assertThat(diagnostics.all().get(0).message()).startsWith("--output-dir is not an option.");
    }

    private Options parse(EntryPoint entryPoint, String key, String value) {
        return OptionsParser.parse(Collections.singletonMap(key, value), entryPoint, diagnostics);
    }
}
