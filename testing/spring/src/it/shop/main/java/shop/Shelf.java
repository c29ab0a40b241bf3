package shop;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands for a database, whose rows no compiler can see. */
final class Shelf {
    static final long WITHOUT_EMAIL = 2;

    private static final Map<Long, String> EMAILS = new HashMap<>(Map.of(1L, "secret@example.org"));

    private Shelf() {}

    static Book book(long id) {
        Author author = new Author("Secret Name", EMAILS.get(id), null);
        List<Offer> offers = List.of(new Offer.Sale(1250), new Offer.Loan(14));
        return new Book(id, "Secret Größe", Book.Genre.NOVEL, LocalDate.of(2020, 1, 2), author, offers);
    }

    @SuppressWarnings("unchecked")
    static <T> T misfiled(Object row) {
        return (T) row;
    }
}
