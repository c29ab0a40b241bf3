package benchmark;

import dev.schematic.Schematic;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
public class Catalog {
    enum Genre {
        NOVEL,
        SCIENCE
    }

    record Author(long id, String name, @Nullable String email) {}

    record Book(
            long id,
            String title,
            @Nullable String subtitle,
            Genre genre,
            LocalDate published,
            double price,
            boolean available,
            Author author,
            List<String> tags) {}

    @Schematic
    @RestController
    static class Books {
        /** About 250 bytes of JSON. */
        private static final Book BOOK = new Book(
                100_001,
                "A History of Nearly Every Type There Is",
                null,
                Genre.SCIENCE,
                LocalDate.of(2020, 1, 2),
                12.5,
                true,
                new Author(7, "An Author", "author@example.org"),
                List.of("types", "history"));

        @GetMapping("/books")
        List<Book> books(@RequestParam int count) {
            return Collections.nCopies(count, BOOK);
        }
    }
}
