// A column's default is only DDL. Hibernate inserts an explicit null, unless the entity has @DynamicInsert or the column @Generated.
import jakarta.persistence.*;
import org.springframework.transaction.annotation.Transactional;
import org.hibernate.annotations.ColumnDefault;

@Entity
class Task {
    @Id @GeneratedValue public Long id;
    @ColumnDefault("'OPEN'") @Column(nullable = false) public String state;
    @Column(columnDefinition = "varchar(9) default 'LOW' not null") public String urgency;
}

@RestController
@RequestMapping("/body-column-default")
class BodyColumnDefaultController {
    @PersistenceContext EntityManager tasks;

    @PostMapping("/tasks") @Transactional
    public Task add(@RequestBody Task task) {
        tasks.persist(task);
        return task;
    }
}
