package dev.schematic.sample.catalog;

import dev.schematic.Attribute;
import dev.schematic.Constant;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A book to add to the catalog. The front end checks these same rules before it sends one. */
public record NewBook(
        @NotBlank(message = "Every book has a title") String title,
        @NotBlank(message = "Say who wrote it") String author,
        @NotNull Genre genre,

        @Min(value = FIRST_YEAR, message = "We lend nothing older than the printing press")
        int year,

        @Attribute(optional = true) @Pattern(regexp = "[0-9]{13}", message = "An ISBN has 13 digits") @Nullable
        String isbn,

        @NotNull @Size(max = MAX_SUMMARY_LENGTH, message = "Keep the summary short")
        String summary) {
    @Constant
    public static final int FIRST_YEAR = 1450;

    @Constant
    public static final int MAX_SUMMARY_LENGTH = 280;
}
