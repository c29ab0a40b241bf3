package dev.schematic.sample.catalog;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.schematic.Constant;

/** JSON spells a genre in lower case, and a query string by its constant's name. */
public enum Genre {
    @JsonProperty("novel")
    NOVEL("Fiction"),
    @JsonProperty("mystery")
    MYSTERY("Mystery"),
    @JsonProperty("poetry")
    POETRY("Poetry"),
    @JsonProperty("science")
    SCIENCE("Science");

    /** What the sign above its shelves says. */
    @Constant
    final String label;

    Genre(String label) {
        this.label = label;
    }
}
