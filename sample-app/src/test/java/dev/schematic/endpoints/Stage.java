package dev.schematic.endpoints;

import com.fasterxml.jackson.annotation.JsonProperty;

enum Stage {
    @JsonProperty("in-progress")
    IN_PROGRESS,
    @JsonProperty("done")
    DONE
}
