package shop.books;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A book on the shelf. */
public class Book {
    @JsonProperty("isbn")
    private String code = "1";

    public String getFullTitle() {
        return "Emma";
    }
}
