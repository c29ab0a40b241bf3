package dev.schematic.sample.catalog;

import dev.schematic.sample.refusal.TakenException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** All that the library owns. */
@Service
public class Catalog {
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Author> authors = new HashMap<>();

    Catalog() {
        FirstBooks.ALL.forEach(this::add);
        items.add(new Device(items.size() + 1L, "E-reader"));
    }

    /** The item of this kind with this id. Without one, the response is a 404. */
    public synchronized <T extends Item> T get(Class<T> kind, long id) {
        return items.stream()
                .filter(item -> item.id() == id && kind.isInstance(item))
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "We have no such item."));
    }

    synchronized List<Book> search(String text, @Nullable Genre genre) {
        return items.stream()
                .filter(Book.class::isInstance)
                .map(Book.class::cast)
                .filter(book -> genre == null || book.genre() == genre)
                .filter(book ->
                        contains(book.title(), text) || contains(book.author().name(), text))
                .toList();
    }

    synchronized Book add(NewBook draft) {
        if (search("", null).stream().anyMatch(book -> book.title().equalsIgnoreCase(draft.title()))) {
            throw new TakenException("title", "This is on our shelves already");
        }
        Author author = authors.computeIfAbsent(draft.author(), name -> new Author(authors.size() + 1L, name));
        Isbn isbn = draft.isbn() == null ? null : new Isbn(draft.isbn());
        Book book =
                new Book(items.size() + 1L, draft.title(), author, draft.genre(), draft.year(), isbn, draft.summary());
        items.add(book);
        return book;
    }

    private static boolean contains(String text, String part) {
        return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }
}
