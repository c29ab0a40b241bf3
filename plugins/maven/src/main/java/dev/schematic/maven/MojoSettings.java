package dev.schematic.maven;

import java.io.File;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** One setting for each option of the processor, under the same name. Maven fills the fields. */
@SuppressWarnings("UnusedVariable")
abstract class MojoSettings extends AbstractMojo {
    /** The formats to write. By default they are typescript and client. */
    @Parameter(property = "schematic.formats")
    private @Nullable List<String> formats;

    /** Write the types. */
    @Parameter(property = "schematic.definitions")
    private @Nullable Boolean definitions;

    /** Write a Schema object for each resource. */
    @Parameter(property = "schematic.schemas")
    private @Nullable Boolean schemas;

    /** Write TypeScript enums rather than unions. */
    @Parameter(property = "schematic.enums")
    private @Nullable Boolean enums;

    /** The module whose default export is the Schema class. */
    @Parameter(property = "schematic.import", alias = "import")
    private @Nullable String importModule;

    /** End type names in Interface, Shape, Type or Enum. */
    @Parameter(property = "schematic.suffix")
    private @Nullable Boolean suffix;

    /** List the attribute names in each Schema object. */
    @Parameter(property = "schematic.attributes")
    private @Nullable Boolean attributes;

    /** Take as nullable whatever does not say. */
    @Parameter(property = "schematic.nullable")
    private @Nullable Boolean nullable;

    /** Take as optional whatever does not say. */
    @Parameter(property = "schematic.optional")
    private @Nullable Boolean optional;

    /** Declare relations with Schema's define(). */
    @Parameter(property = "schematic.useDefine")
    private @Nullable Boolean useDefine;

    /** Let bundlers drop the PropTypes shapes in production. */
    @Parameter(property = "schematic.stripPropTypes")
    private @Nullable Boolean stripPropTypes;

    /** Name each TypeScript interface as its PropTypes shape. */
    @Parameter(property = "schematic.inferPropTypesShape")
    private @Nullable Boolean inferPropTypesShape;

    /** Give each Schema object its type as an argument. */
    @Parameter(property = "schematic.schemaGenerics")
    private @Nullable Boolean schemaGenerics;

    /** Start the output with an eslint-disable comment. */
    @Parameter(property = "schematic.disableEslint")
    private @Nullable Boolean disableEslint;

    /** The characters of one level of indentation. */
    @Parameter(property = "schematic.indent")
    private @Nullable String indent;

    /** Mark properties as read-only. */
    @Parameter(property = "schematic.readonly")
    private @Nullable Boolean readonly;

    /** A property or an endpoint, as Class.name, whose null is to be traced. */
    @Parameter(property = "schematic.explain")
    private @Nullable String explain;

    /** The tags of warnings to leave out. */
    @Parameter(property = "schematic.suppress")
    private @Nullable List<String> suppress;

    /** Write nothing, and fail if the output that is there is out of date. */
    @Parameter(property = "schematic.check")
    private @Nullable Boolean check;

    /** The folder to write the files to. By default it is {@code schematics} in the build directory. */
    @Parameter(property = "schematic.outputDir")
    private @Nullable File outputDir;

    /** The name of the files, without extension. */
    @Parameter(property = "schematic.fileName")
    private @Nullable String fileName;

    /** Write one module for each package or type, and an index. */
    @Parameter(property = "schematic.split")
    private @Nullable String split;

    /** The first folder in which to look for schematic files. */
    @Parameter(property = "schematic.sourceDir")
    private @Nullable File sourceDir;

    /** The adapter of TanStack Query that the queries are for. */
    @Parameter(property = "schematic.queryLibrary")
    private @Nullable String queryLibrary;

    /** The title of the OpenAPI document. */
    @Parameter(property = "schematic.openapiTitle")
    private @Nullable String openapiTitle;

    /** The version of the API in the OpenAPI document. */
    @Parameter(property = "schematic.openapiVersion")
    private @Nullable String openapiVersion;

    /** An OpenAPI document whose front ends must keep working. */
    @Parameter(property = "schematic.baseline")
    private @Nullable File baseline;

    /** The file that lists the breaking changes made on purpose. */
    @Parameter(property = "schematic.acceptedBreaks")
    private @Nullable File acceptedBreaks;

    /** The Spring profiles whose configuration is read. */
    @Parameter(property = "schematic.profiles")
    private @Nullable List<String> profiles;

    /** Whether to write the contract that schematic-spring-test reads. */
    @Parameter(property = "schematic.contract")
    private @Nullable String contract;

    /** The major version of Jackson whose rules apply. */
    @Parameter(property = "schematic.jackson")
    private @Nullable Integer jackson;

    /** The mapper's property naming strategy. */
    @Parameter(property = "schematic.naming")
    private @Nullable String naming;

    /** The mapper's default property inclusion. */
    @Parameter(property = "schematic.include")
    private @Nullable String include;

    /** Whether the mapper writes dates as text or as timestamps. */
    @Parameter(property = "schematic.dates")
    private @Nullable String dates;

    /** The values that the client turns into a bigint, exact text or a Date. */
    @Parameter(property = "schematic.decode")
    private @Nullable List<String> decode;

    /** The settings that are given, as the processor takes them. */
    Map<String, String> options() {
        Map<String, String> options = new TreeMap<>();
        for (Map.Entry<String, Field> setting : byKey().entrySet()) {
            Object value = valueOf(setting.getValue());
            String text = value instanceof List<?> items
                    ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                    : Objects.toString(value, "");
            if (!text.isEmpty()) {
                options.put(setting.getKey(), text);
            }
        }
        return options;
    }

    static Map<String, Field> byKey() {
        return Stream.of(MojoSettings.class.getDeclaredFields())
                .filter(field -> !field.isSynthetic())
                .collect(Collectors.toMap(
                        field -> field.getName().equals("importModule") ? "import" : field.getName(), field -> field));
    }

    private @Nullable Object valueOf(Field field) {
        try {
            return field.get(this);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
