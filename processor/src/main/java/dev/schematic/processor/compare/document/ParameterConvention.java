package dev.schematic.processor.compare.document;

/**
 * Something about a parameter, beside its schema, that both sides have to agree on.
 *
 * @param code names it in the list of accepted breaks
 * @param verb leads to its value in a sentence, as in "is now written as"
 */
public record ParameterConvention(DocumentNode parameter, String code, String verb, String value) {}
