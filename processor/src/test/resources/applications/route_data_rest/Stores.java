import org.springframework.data.repository.*;
import org.springframework.data.rest.core.annotation.RepositoryRestResource;

public interface Stores extends Base<Lamp> {} // warning endpoint-left-out: Stores is left out of the client, because Spring Data REST exports it

@NoRepositoryBean @RepositoryRestResource interface Unused extends CrudRepository<Lamp, Long> {}

@NoRepositoryBean interface Base<T> extends CrudRepository<T, Long> {}

@RepositoryRestResource(exported = false) interface Hidden extends Base<Lamp> {}

interface NotPublic extends Base<Lamp> {}
