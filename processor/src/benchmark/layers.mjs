// The layers between an entity of entities.mjs and its endpoints, which Schematic has to follow to know their nulls.
import path from 'node:path';
import { domainOf, entitiesOf, writeSources } from './entities.mjs';

const IMPORTS = `import app.domain.*;
import java.util.*;
import org.springframework.stereotype.*;`;

function mapper(name, parent) {
  const related = `entity.get${parent}()`;
  return `@Component
public class ${name}Mapper {
  public ${name}View toView(${name} entity) {
    if (entity == null) {
      return null;
    }
    ${name}View view = new ${name}View();
    view.setId(entity.getId());
    view.setName(entity.getName());
    view.setParent(${parent ? `${related} == null ? null : ${related}.getName()` : '"none"'});
    return view;
  }
}`;
}

/** A service asks that of its parent, so calls go as deep as the graph of entities. */
function service(name, parent) {
  return `@Service
class Default${name}Service implements ${name}Service {
  private final ${name}Repository repository;
  private final ${name}Mapper mapper;
  ${parent ? `@org.springframework.beans.factory.annotation.Autowired private ${parent}Service parents;` : ''}

  Default${name}Service(${name}Repository repository, ${name}Mapper mapper) {
    this.repository = repository;
    this.mapper = mapper;
  }

  public List<${name}View> list() { return repository.findAll().stream().map(mapper::toView).toList(); }

  public ${name}View get(long id) {
    ${parent ? 'parents.get(id);' : ''}
    return repository.findById(id).map(mapper::toView).orElseThrow();
  }

  public ${name}View save(Long id, ${name}Form form) {
    ${name} entity = id == null ? new ${name}() : repository.findById(id).orElseThrow();
    entity.setName(form.name());
    return mapper.toView(repository.save(entity));
  }

  public void delete(long id) { repository.deleteById(id); }
}`;
}

function controller(name) {
  return `package app.web;

import app.service.*;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

@RestController
@RequestMapping("/api/${name.toLowerCase()}s")
public class ${name}Controller {
  private final ${name}Service service;

  ${name}Controller(${name}Service service) { this.service = service; }

  @GetMapping public List<${name}View> list() { return service.list(); }
  @GetMapping("/{id}") public ResponseEntity<${name}View> get(@PathVariable long id) { return ResponseEntity.ok(service.get(id)); }
  @PostMapping public ${name}View create(@Valid @RequestBody ${name}Form form) { return service.save(null, form); }
  @PutMapping("/{id}") public ${name}View update(@PathVariable long id, @Valid @RequestBody ${name}Form form) { return service.save(id, form); }
  @DeleteMapping("/{id}") public void delete(@PathVariable long id) { service.delete(id); }
}
`;
}

function servicesOf({ name, parent }) {
  const accessors = [['Long', 'Id'], ['String', 'Name'], ['String', 'Parent']].map(([type, property]) => {
    const field = property.toLowerCase();
    return `  private ${type} ${field};
  public ${type} get${property}() { return ${field}; }
  public void set${property}(${type} value) { ${field} = value; }`;
  });
  const types = {
    [`${name}Repository`]: `public interface ${name}Repository extends org.springframework.data.jpa.repository.JpaRepository<${name}, Long> {}`,
    [`${name}Form`]: `public record ${name}Form(@jakarta.validation.constraints.NotBlank String name) {}`,
    [`${name}View`]: `public class ${name}View {\n${accessors.join('\n')}\n}`,
    [`${name}Mapper`]: mapper(name, parent),
    [`${name}Service`]: `public interface ${name}Service {
  List<${name}View> list();
  ${name}View get(long id);
  ${name}View save(Long id, ${name}Form form);
  void delete(long id);
}`,
    [`Default${name}Service`]: service(name, parent),
  };
  return Object.entries(types).map(([type, text]) => [`service/${type}`, `package app.service;\n\n${IMPORTS}\n\n${text}\n`]);
}

/** Writes an application of three modules, and gives their folders. Each module uses those before it. */
export function writeModules(count, folder) {
  const entities = entitiesOf(count);
  const main = 'package app;\n\n@org.springframework.boot.autoconfigure.SpringBootApplication\npublic class Main {}\n';
  const modules = {
    domain: domainOf(entities),
    service: entities.flatMap(servicesOf),
    web: [['Main', main], ...entities.map(({ name }) => [`web/${name}Controller`, controller(name)])],
  };
  return Object.entries(modules).map(([name, sources]) => {
    writeSources(path.join(folder, name), sources);
    return path.join(folder, name);
  });
}
