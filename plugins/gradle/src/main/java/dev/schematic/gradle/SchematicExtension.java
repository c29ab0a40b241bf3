package dev.schematic.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** The block {@code schematic}: one setting for each option of the processor, under the same name. */
public interface SchematicExtension {
    /** The formats to write. By default they are typescript and client. */
    ListProperty<String> getFormats();

    /** Write the types. */
    Property<Boolean> getDefinitions();

    /** Write a Schema object for each resource. */
    Property<Boolean> getSchemas();

    /** Write TypeScript enums rather than unions. */
    Property<Boolean> getEnums();

    /** The module whose default export is the Schema class. */
    Property<String> getImport();

    /** End type names in Interface, Shape, Type or Enum. */
    Property<Boolean> getSuffix();

    /** List the attribute names in each Schema object. */
    Property<Boolean> getAttributes();

    /** Take as nullable whatever does not say. */
    Property<Boolean> getNullable();

    /** Take as optional whatever does not say. */
    Property<Boolean> getOptional();

    /** Declare relations with Schema's define(). */
    Property<Boolean> getUseDefine();

    /** Let bundlers drop the PropTypes shapes in production. */
    Property<Boolean> getStripPropTypes();

    /** Name each TypeScript interface as its PropTypes shape. */
    Property<Boolean> getInferPropTypesShape();

    /** Give each Schema object its type as an argument. */
    Property<Boolean> getSchemaGenerics();

    /** Start the output with an eslint-disable comment. */
    Property<Boolean> getDisableEslint();

    /** The characters of one level of indentation. */
    Property<String> getIndent();

    /** Mark properties as read-only. */
    Property<Boolean> getReadonly();

    /** A property or an endpoint, as Class.name, whose null is to be traced. */
    Property<String> getExplain();

    /** The tags of warnings to leave out. */
    ListProperty<String> getSuppress();

    /** Write nothing, and fail if the output that is there is out of date. */
    Property<Boolean> getCheck();

    /** The folder to write the files to. By default it is {@code schematics} in the build directory. */
    DirectoryProperty getOutputDir();

    /** The name of the files, without extension. */
    Property<String> getFileName();

    /** Write one module for each package or type, and an index. */
    Property<String> getSplit();

    /** The first folder in which to look for schematic files. */
    DirectoryProperty getSourceDir();

    /** The adapter of TanStack Query that the queries are for. */
    Property<String> getQueryLibrary();

    /** The title of the OpenAPI document. */
    Property<String> getOpenapiTitle();

    /** The version of the API in the OpenAPI document. */
    Property<String> getOpenapiVersion();

    /** An OpenAPI document whose front ends must keep working. */
    RegularFileProperty getBaseline();

    /** The file that lists the breaking changes made on purpose. */
    RegularFileProperty getAcceptedBreaks();

    /** The Spring profiles whose configuration is read. */
    ListProperty<String> getProfiles();

    /** Whether to write the contract that schematic-spring-test reads. */
    Property<String> getContract();

    /** The major version of Jackson whose rules apply. */
    Property<Integer> getJackson();

    /** The mapper's property naming strategy. */
    Property<String> getNaming();

    /** The mapper's default property inclusion. */
    Property<String> getInclude();

    /** Whether the mapper writes dates as text or as timestamps. */
    Property<String> getDates();

    /** The values that the client turns into a bigint, exact text or a Date. */
    ListProperty<String> getDecode();
}
