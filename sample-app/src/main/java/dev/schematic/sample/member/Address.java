package dev.schematic.sample.member;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;

@Embeddable
public record Address(
        @NotBlank(message = "We need a street for reminders")
        String street,

        @JsonProperty("zip") @NotNull @Pattern(regexp = "[0-9]{5}", message = "A ZIP code has five digits")
        String zipCode) {}
