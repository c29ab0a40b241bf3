package shop;

import java.time.LocalDate;
import java.util.List;

public record Book(long id, String title, Genre genre, LocalDate published, Author author, List<Offer> offers) {
    public enum Genre {
        NOVEL,
        SCIENCE
    }
}
