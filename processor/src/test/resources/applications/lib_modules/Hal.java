import org.springframework.hateoas.*;
import org.springframework.hateoas.server.core.Relation;

@Relation(collectionRelation = "books")
record Book(String title) {}

record ShelfMark(String code) {}

class Author extends RepresentationModel<Author> {
    public String getName() { return "Jane"; }
}

@RestController
class HalController {
    @GetMapping("/book") EntityModel<Book> book() { return EntityModel.of(new Book("Emma"), Link.of("/book"), Link.of("/a{?q}", "more").withTitle("A"), Link.of("/b", "more")); }
    @GetMapping("/books") ResponseEntity<CollectionModel<EntityModel<Book>>> books() { return ResponseEntity.ok(CollectionModel.of(List.of(book()))); }
    @GetMapping("/none") CollectionModel<Book> none() { return CollectionModel.empty(); }
    @GetMapping("/marks") PagedModel<ShelfMark> marks() { return PagedModel.of(List.of(new ShelfMark("a")), new PagedModel.PageMetadata(1, 0, 1)); }
    @GetMapping("/unpaged") PagedModel<ShelfMark> unpaged() { return PagedModel.empty(); }
    @GetMapping("/list") List<EntityModel<Book>> list() { return List.of(book()); }
    @GetMapping("/author") Author author() { return new Author().add(Link.of("/author")); }
    @GetMapping("/authors") List<Author> authors() { return List.of(author()); }
}
