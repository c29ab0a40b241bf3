package dev.schematic.processor.options;

import dev.schematic.processor.diagnostic.Tag;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option's name, values and defaults. Values are text, as both entry points receive them; empty means unset. */
public enum Option {
    FORMATS("formats", Kind.LIST, "typescript,prop-types,flow", "", "The formats to write."),
    DEFINITIONS("definitions", Kind.FLAG, "true", "false", "Write the types."),
    SCHEMAS("schemas", Kind.FLAG, "true", "false", "Write a Schema object for each resource."),
    ENUMS("enums", Kind.FLAG, "false", "true", "Write TypeScript enums rather than unions."),
    IMPORT("import", Kind.TEXT, "", "shapeshifter", "The module whose default export is the Schema class."),
    SUFFIX("suffix", Kind.FLAG, "true", "End type names in Interface, Shape, Type or Enum."),
    ATTRIBUTES("attributes", Kind.FLAG, "false", "List the attribute names in each Schema object."),
    NULLABLE("nullable", Kind.FLAG, "false", "Take as nullable whatever does not say."),
    OPTIONAL("optional", Kind.FLAG, "false", "Take as optional whatever does not say."),
    USE_DEFINE("useDefine", Kind.FLAG, "false", "Declare relations with Schema's define()."),
    STRIP_PROP_TYPES("stripPropTypes", Kind.FLAG, "false", "Let bundlers drop the PropTypes shapes in production."),
    INFER_PROP_TYPES_SHAPE(
            "inferPropTypesShape", Kind.FLAG, "false", "Name each TypeScript interface as its PropTypes shape."),
    SCHEMA_GENERICS("schemaGenerics", Kind.FLAG, "false", "Give each Schema object its type as an argument."),
    DISABLE_ESLINT("disableEslint", Kind.FLAG, "false", "Start the output with an eslint-disable comment."),
    INDENT("indent", Kind.TEXT, "  ", "The characters of one level of indentation."),
    READONLY("readonly", Kind.FLAG, "false", "Mark properties as read-only."),
    SUPPRESS("suppress", Kind.LIST, "", "The tags of warnings to leave out."),
    CHECK("check", Kind.FLAG, "false", "Write nothing, and fail if the output that is there is out of date."),
    OUTPUT_DIR("outputDir", Kind.TEXT, "", null, "A folder to write the files to, besides the class output."),
    FILE_NAME("fileName", Kind.TEXT, "schematics", null, "The name of the files, without extension."),
    SPLIT("split", Kind.CHOICE, "off", null, "Write one module for each package or type, and an index."),
    SOURCE_DIR("sourceDir", Kind.TEXT, "", null, "The first folder in which to look for schematic files."),
    DECODE("decode", Kind.LIST, "", null, "The values that the client turns into a bigint, exact text or a Date."),
    QUERY_LIBRARY(
            "queryLibrary", Kind.CHOICE, "react", null, "The adapter of TanStack Query that the queries are for."),
    OPENAPI_TITLE("openapiTitle", Kind.TEXT, "API", null, "The title of the OpenAPI document."),
    OPENAPI_VERSION("openapiVersion", Kind.TEXT, "0", null, "The version of the API in the OpenAPI document."),
    BASELINE("baseline", Kind.TEXT, "", null, "An OpenAPI document whose front ends must keep working."),
    ACCEPTED_BREAKS("acceptedBreaks", Kind.TEXT, "", "The file that lists the breaking changes made on purpose."),
    PROFILES("profiles", Kind.TEXT, "", null, "The Spring profiles whose configuration is read, with commas between."),
    EXPLAIN("explain", Kind.TEXT, "", null, "A property or an endpoint, as Class.name, whose null is to be traced."),
    CONTRACT("contract", Kind.CHOICE, "auto", null, "Whether to write the contract that schematic-spring-test reads."),
    JACKSON("jackson", Kind.CHOICE, "", null, "The major version of Jackson whose rules apply."),
    NAMING("naming", Kind.CHOICE, "", null, "The mapper's property naming strategy."),
    INCLUDE("include", Kind.CHOICE, "ALWAYS", null, "The mapper's default property inclusion."),
    DATES("dates", Kind.CHOICE, "iso", null, "Whether the mapper writes dates as text or as timestamps.");

    /** The form of an option's value. */
    public enum Kind {
        FLAG,
        TEXT,
        /** One of its {@link #choices()}. */
        CHOICE,
        /** Several of its {@link #choices()}, with commas between. */
        LIST
    }

    private final String key;
    private final Kind kind;
    private final String processorDefault;
    private final @Nullable String cliDefault;
    private final String description;

    Option(String key, Kind kind, String bothDefault, String description) {
        this(key, kind, bothDefault, bothDefault, description);
    }

    Option(String key, Kind kind, String processorDefault, @Nullable String cliDefault, String description) {
        this.key = key;
        this.kind = kind;
        this.processorDefault = processorDefault;
        this.cliDefault = cliDefault;
        this.description = description;
    }

    /** The name in camel case, as it follows {@code -Aschematic.}. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String description() {
        return description;
    }

    public boolean appliesTo(EntryPoint entryPoint) {
        return entryPoint != EntryPoint.CLI || cliDefault != null;
    }

    public String defaultFor(EntryPoint entryPoint) {
        if (entryPoint == EntryPoint.PLUGIN && this == FORMATS) {
            return Format.TYPESCRIPT.text();
        }
        return entryPoint == EntryPoint.CLI && cliDefault != null ? cliDefault : processorDefault;
    }

    public List<String> choices() {
        return switch (this) {
            case FORMATS -> Arrays.stream(Format.values()).map(Format::text).toList();
            case SUPPRESS -> Arrays.stream(Tag.values()).map(Tag::text).toList();
            case DECODE -> Arrays.stream(Decoded.values()).map(Decoded::text).toList();
            case QUERY_LIBRARY -> List.of("react", "vue", "svelte", "solid", "angular");
            case SPLIT -> List.of("off", "package", "type");
            case CONTRACT -> List.of("auto", "on", "off");
            case JACKSON -> List.of("2", "3");
            case NAMING ->
                List.of(
                        "LOWER_CAMEL_CASE",
                        "UPPER_CAMEL_CASE",
                        "SNAKE_CASE",
                        "UPPER_SNAKE_CASE",
                        "LOWER_CASE",
                        "KEBAB_CASE",
                        "LOWER_DOT_CASE");
            case INCLUDE -> List.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT");
            case DATES -> List.of("iso", "timestamps");
            default -> List.of();
        };
    }
}
