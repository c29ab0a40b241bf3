package shop;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.schematic.Schematic;
import java.util.List;

@Schematic(resourceName = "authors", primaryKey = "slug")
public class Author {
    /** The end of the author's address. */
    public String slug;

    public List<Book> books;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int sales;
}
