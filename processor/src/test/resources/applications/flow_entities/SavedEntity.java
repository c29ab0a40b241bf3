// A handler that answers with the entity that it has saved sends what is in memory, and not the row.
import jakarta.persistence.*;
import org.springframework.transaction.annotation.Transactional;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.ColumnDefault;
import org.hibernate.annotations.CreationTimestamp;

@Entity
class Book {
    @Id @GeneratedValue public Long id;
    @Column(nullable = false) public String isbn;
    @ElementCollection public List<String> tags;
    @CreationTimestamp @Column(nullable = false, updatable = false) public Instant createdAt;
    @ColumnDefault("'main'") @Column(nullable = false, insertable = false, updatable = false) public String branch;
}

@RestController
@RequestMapping("/saved-entity")
class SavedEntityController {
    @PersistenceContext EntityManager books;

    // What JpaRepository.save does for a new entity, and for one with an id.
    @PostMapping("/books") @Transactional
    public Book add(@RequestBody Book book) {
        books.persist(book);
        return book;
    }

    @PutMapping("/books/{id}") @Transactional
    public Book replace(@PathVariable Long id, @RequestBody Book book) {
        book.id = id;
        return books.merge(book);
    }
}
