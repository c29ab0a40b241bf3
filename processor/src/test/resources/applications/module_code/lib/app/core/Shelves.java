public interface Shelves {
    record Book(int pages) {}

    Book find(int number);

    default Book require(int number) { return Objects.requireNonNull(find(number)); }
}

@org.springframework.stereotype.Service
class WoodenShelves implements Shelves {
    @Override public Book find(int number) { return number == 1 ? new Book(90) : null; }
}
