// JPA validates an entity in the default group as it is stored, whether or not the handler has @Valid.
import jakarta.persistence.*;
import jakarta.validation.constraints.NotBlank;
import org.springframework.transaction.annotation.Transactional;

@Entity
class Novel {
    @Id @GeneratedValue public Long id;
    @NotBlank public String title;
}

@RestController
@RequestMapping("/body-validated-on-persist")
class BodyValidatedOnPersistController {
    @PersistenceContext EntityManager books;

    @PostMapping("/books") @Transactional
    public Novel add(@RequestBody Novel book) {
        books.persist(book);
        return book;
    }
}
