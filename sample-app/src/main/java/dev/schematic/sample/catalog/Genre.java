package dev.schematic.sample.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;

/** JSON spells a genre in lower case, and a query string by its constant's name. */
public enum Genre {
    @JsonProperty("novel")
    NOVEL,
    @JsonProperty("mystery")
    MYSTERY,
    @JsonProperty("poetry")
    POETRY,
    @JsonProperty("science")
    SCIENCE
}
