package dev.schematic.sample.catalog;

import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The books in the catalog. */
@RestController
@RequestMapping("/api/books")
class BookController {
    private final Catalog catalog;

    BookController(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Finds books, in the order in which they were added.
     *
     * @param text part of a title or of an author's name
     */
    @GetMapping
    Page<Book> search(
            @RequestParam(defaultValue = "") String text, @RequestParam @Nullable Genre genre, Pageable pageable) {
        List<Book> found = catalog.search(text, genre);
        List<Book> page = found.stream()
                .skip(pageable.getOffset())
                .limit(pageable.getPageSize())
                .toList();
        return new PageImpl<>(page, pageable, found.size());
    }

    @GetMapping("/{id}")
    Book get(@PathVariable long id) {
        return catalog.get(Book.class, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Book add(@Valid @RequestBody NewBook book) {
        return catalog.add(book);
    }
}
