package shop;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.schematic.Attribute;
import dev.schematic.Meta;
import dev.schematic.Reference;
import dev.schematic.Relation;
import dev.schematic.Schematic;
import dev.schematic.Subset;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A title on sale.
 *
 * @param title as on the cover
 */
@Schematic(
        resourceName = "books",
        meta = @Meta(key = "cache", value = "long"),
        subsets = @Subset(name = "Draft", attributes = {"id", "title"}, optional = "id"))
public record Book(
        @Attribute(key = true) long id,
        @NotBlank String title,
        @Min(1) int pages,
        Format format,
        @Nullable LocalDate published,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String subtitle,
        List<@Nullable String> tags,
        Map<Format, Integer> stock,
        Size size,
        @Reference(relation = Relation.BELONGS_TO) Author author,
        @Attribute(ignore = true) String note) {

    public record Size(double width, double height) {}

    public enum Format {
        @JsonProperty("paper")
        PAPERBACK,
        @JsonProperty("epub")
        ELECTRONIC
    }
}
