// A project as real applications have it: a graph of JPA entities, each with a controller of six endpoints.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { jarOf, measure } from './measure.mjs';

export const SOURCES = 'src/main/java';

const NOUNS = `Account Invoice Product Customer Shipment Address Payment Ticket Project Task Team Region Contract Vendor
  Article Comment Label Booking Device Report`.split(/\s+/);
const FIELDS = [
  ['String', 'description', '@Size(max = 2000)'],
  ['String', 'code', '@Pattern(regexp = "^[A-Z]{2}[0-9]+$")'],
  ['java.time.Instant', 'createdAt', '@NotNull'],
  ['java.time.LocalDate', 'dueDate', ''],
  ['java.math.BigDecimal', 'amount', '@DecimalMin("0")'],
  ['Integer', 'quantity', '@Min(0)'],
  ['Boolean', 'active', ''],
  ['String', 'email', '@Email'],
  ['UUID', 'uuid', ''],
];
const SUMMARY = '@JsonView(Views.Summary.class)';
const DETAIL = '@JsonView(Views.Detail.class)';

const nameOf = (index) => NOUNS[index % NOUNS.length] + Math.floor(index / NOUNS.length);
const lower = (name) => name[0].toLowerCase() + name.slice(1);

/** Each entity owns two relations, which both sides declare. Most stay within its module of twenty. */
function relate(count, below) {
  const relations = Array.from({ length: count }, () => []);
  for (let owner = 1; owner < count; owner++) {
    const module = owner - (owner % NOUNS.length);
    const pick = () => (owner > module && below(100) < 85 ? module + below(owner - module) : below(owner));
    for (const other of new Set([pick(), pick()])) {
      const [from, to] = [['Many', 'Many'], ['One', 'One']][below(5)] ?? ['Many', 'One'];
      const here = lower(nameOf(other)) + (to === 'Many' ? 's' : '');
      const there = lower(nameOf(owner)) + (from === 'Many' ? 's' : '');
      relations[owner].push({ name: here, back: there, target: other, many: to === 'Many', jpa: `@${from}To${to}` });
      const jpa = `@${to}To${from}(mappedBy = "${here}")`;
      relations[other].push({ name: there, back: here, target: owner, many: from === 'Many', jpa });
    }
  }
  return relations;
}

function property(type, name, annotations, initializer = '') {
  const capitalized = name[0].toUpperCase() + name.slice(1);
  return `  ${annotations} private ${type} ${name}${initializer};
  public ${type} get${capitalized}() { return ${name}; }
  public void set${capitalized}(${type} value) { ${name} = value; }`;
}

/** One in three has an enum, one in four has views, and one in five has a read-only id. */
function entity(index, relations, hide, below) {
  const name = nameOf(index);
  const [summary, detail] = index % 4 === 0 ? [SUMMARY, DETAIL] : ['', ''];
  const access = index % 5 === 0 ? '@JsonProperty(access = JsonProperty.Access.READ_ONLY)' : '';
  const members = [
    property('Long', 'id', `@Id @GeneratedValue ${access} ${summary}`),
    property('String', 'name', `@NotNull @Size(min = 2, max = 80) ${summary}`),
  ];
  for (const unused = [...FIELDS]; members.length < 7; ) {
    const [[type, field, rules]] = unused.splice(below(unused.length), 1);
    members.push(property(type, field, `${rules} ${detail}`));
  }
  if (index % 3 === 0) {
    members.push('  public enum Status { DRAFT, OPEN, CLOSED }', property('Status', 'status', summary));
  }
  for (const { name: field, back, target, many, jpa } of relations[index]) {
    const hidden = hide === 'back' ? [back] : relations[target].map((relation) => relation.name);
    const ignoring = `@JsonIgnoreProperties(value = {"${hidden.join('", "')}"}, allowSetters = true)`;
    const type = many ? `Set<${nameOf(target)}>` : nameOf(target);
    members.push(property(type, field, `${ignoring} ${jpa} ${detail}`, many ? ' = new HashSet<>()' : ''));
  }
  return `package app.domain;

import com.fasterxml.jackson.annotation.*;
import jakarta.persistence.*;
import jakarta.validation.constraints.*;
import java.util.*;

/** Entity number ${index}. */
@Entity
public class ${name} {
${members.join('\n')}
}
`;
}

function controller(index) {
  const name = nameOf(index);
  const [summary, detail] = index % 4 === 0 ? [SUMMARY, DETAIL] : ['', ''];
  const body = '{ throw new UnsupportedOperationException(); }';
  const id = '@PathVariable("id") Long id';
  return `package app.web;

import app.domain.*;
import com.fasterxml.jackson.annotation.JsonView;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

@dev.schematic.Schematic
@RestController
@RequestMapping("/api/${lower(name)}s")
public class ${name}Controller {
  @GetMapping ${summary} public List<${name}> list(@RequestParam(name = "q", required = false) String q) ${body}
  @GetMapping("/{id}") ${detail} public ResponseEntity<${name}> get(${id}) ${body}
  @PostMapping public ResponseEntity<${name}> create(@Valid @RequestBody ${name} body) ${body}
  @PutMapping("/{id}") public ${name} update(${id}, @Valid @RequestBody ${name} body) ${body}
  @PatchMapping("/{id}") public ${name} patch(${id}, @RequestBody ${name} body) ${body}
  @DeleteMapping("/{id}") public ResponseEntity<Void> delete(${id}) ${body}
}
`;
}

/**
 * Each entity's name and source, and the entity that it has a many-to-one relation to, if any.
 *
 * @param hide what a relation hides of the other side: `all` its relations, as JHipster does, or the one that leads `back`
 */
export function entitiesOf(count, hide = 'all') {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const relations = relate(count, below);
  return relations.map((own, index) => {
    const owned = own.find((relation) => relation.jpa === '@ManyToOne');
    return { name: nameOf(index), source: entity(index, relations, hide, below), parent: owned && nameOf(owned.target) };
  });
}

/** The sources of the entities alone, by their paths below the package `app`. */
export function domainOf(entities) {
  const views = 'package app.domain;\n\npublic interface Views { interface Summary {} interface Detail extends Summary {} }\n';
  return [['domain/Views', views], ...entities.map(({ name, source }) => [`domain/${name}`, source])];
}

/** Writes sources below the folder, and their list, for javac's `@files`, to `files`. */
export function writeSources(folder, sources) {
  const files = sources.map(([name, text]) => {
    const file = path.join(folder, SOURCES, 'app', `${name}.java`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return JSON.stringify(file);
  });
  fs.writeFileSync(path.join(folder, 'files'), files.join('\n'));
}

/** Writes the entities and their controllers as one module. */
export function writeEntities(count, folder, hide = 'all') {
  const entities = entitiesOf(count, hide);
  writeSources(folder, [...domainOf(entities), ...entities.map(({ name }, index) => [`web/${name}Controller`, controller(index)])]);
}

/** The class path that the sources need, with Spring Boot's and Spring Data's if asked. Maven leaves a note of it in the folder. */
export function entityLibraries(folder, withBoot = false) {
  const pom = fileURLToPath(new URL('entities/pom.xml', import.meta.url));
  const note = path.join(folder, 'libraries');
  measure(['mvn', '-q', '-f', pom, ...(withBoot ? ['-Pboot'] : []), 'dependency:build-classpath', `-Dmdep.outputFile=${note}`]);
  return [jarOf('annotations'), fs.readFileSync(note, 'utf8').trim()].join(path.delimiter);
}

/** Compiles the sources in the folder with the processor. Gives the figures of that run, and the folder of its output. */
export function generate(folder, libraries, options) {
  const classes = fs.mkdtempSync(path.join(folder, 'classes'));
  const run = measure([
    ...['javac', '-parameters', '-cp', libraries, '-processorpath', jarOf('processor'), '-d', classes],
    ...Object.entries(options).map(([name, value]) => `-Aschematic.${name}=${value}`),
    `@${path.join(folder, 'files')}`,
  ]);
  return { ...run, output: path.join(classes, 'schematics') };
}
