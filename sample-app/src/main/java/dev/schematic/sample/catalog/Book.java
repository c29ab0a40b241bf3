package dev.schematic.sample.catalog;

import dev.schematic.Meta;
import dev.schematic.Reference;
import dev.schematic.Relation;
import dev.schematic.Schematic;
import dev.schematic.Subset;
import org.jspecify.annotations.Nullable;

/**
 * A book in the catalog.
 *
 * @param year when it was first published
 * @param isbn older books have none
 */
@Schematic(
        resourceName = "books",
        meta = @Meta(key = "label", value = "Books"),
        subsets =
                @Subset(
                        name = "Cover",
                        attributes = {"title", "author", "genre"}))
public record Book(
        long id,
        String title,
        @Reference(relation = Relation.BELONGS_TO) Author author,
        Genre genre,
        int year,
        @Nullable Isbn isbn,
        String summary)
        implements Item {}
