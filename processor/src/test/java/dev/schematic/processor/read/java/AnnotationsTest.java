package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What our own annotations, and JPA's, make of a small library. The real consumers judge it. */
class AnnotationsTest {
    private static final String BOOK =
            "{ id: 'b', title: 't', added: new Date(), author: { name: 'n' }, tags: [1, 'a'], price: null }";
    private static List<GeneratedFile> files;
    private static String typeScript;

    @BeforeAll
    static void compile(@TempDir Path folder) {
        JavaBuild build = new JavaBuild(folder).option("attributes", true).source("p/Library.java", """
                /**
                 * Something to <b>read</b>; see {@link Author#name the writer} and {@code List<T>}.
                 *
                 * @param title as on the cover &#42;/ and the spine
                 */
                @Schematic(resourceName = "books", meta = @Meta(key = "icon", value = "it's"), subsets =
                        @Subset(name = "Draft", attributes = {"title", "note", "price"}, nullable = "title", nonNull = "price", optional = "title", required = "note"))
                record Book(
                        @Attribute(key = true) long id,
                        String title,
                        @Attribute(contract = "Date") Instant added,
                        @Reference(relation = Relation.BELONGS_TO, subset = "Brief") Author author,
                        @Attribute(key = true, name = "tags") List<Long> tagIds,
                        @Attribute(nullable = true) BigDecimal price,
                        @Deprecated @Attribute(optional = true, nullable = false) @Nullable String note,
                        @Attribute(ignore = true) Thread worker) {}

                @Schematic(name = "Writer", resourceName = "authors", primaryKey = {"name", "born"}, subsets = @Subset(name = "Brief", attributes = "name"))
                record Author(String name, long born, List<Book> books, @Reference(export = false) @Nullable Book best) {}

                @Schematic(resourceName = "films")
                class Film implements Rated {
                    @jakarta.persistence.Id public String code;
                    @jakarta.persistence.ManyToOne public Author director;
                    @jakarta.persistence.ManyToMany public Set<Author> cast;
                    @jakarta.persistence.OneToMany public List<Film> sequels;
                    @jakarta.persistence.OneToOne public Optional<Book> basis;

                    /** {@inheritDoc} One of: <ul><li>a<li>b</ul> {@snippet :
                     *   rate(1);
                     * } */
                    @Override public String getRating() { return ""; }

                    /** @deprecated use {@link #code} */
                    @Deprecated public int getNumber() { return 1; }
                }

                @Schematic(resourceName = "loans")
                record Loan(@SuppressWarnings("schematic:polymorph-not-written") @Polymorph(value = {Book.class, Film.class}, names = {"book", "film"}, keySuffix = "Id") Object item, long itemId) {}

                interface Rated { /** For whom. */ String getRating(); }

                @Schematic(resourceName = "seats") class Seat { @jakarta.persistence.EmbeddedId @JsonUnwrapped public Place place; }
                record Place(int row, int number) {}

                interface Other { interface Public {} }
                @Schematic record Notice(@JsonView(Other.Public.class) String text, @JsonView(Public.class) String title) {}

                interface Public {}
                interface Staff extends Public {}

                @Schematic
                record Member(@JsonView(Public.class) String name, @JsonView(Staff.class) Card card,
                        @JsonProperty(access = JsonProperty.Access.READ_ONLY) long id, @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password) {}

                record Card(@JsonView(Public.class) int number, int pin) {}

                @Schematic record Family(Map<String, List<Member>> members) {}
                """);
        build.compile().assertClean();
        files = build.generatedFiles();
        typeScript = build.generated("schematics.ts");
    }

    @Test
    void attributesSubsetsViewsAndInputsAreTypes() {
        Judge tsc = Judge.tsc();
        tsc.add("library", files)
                .accepts("BookInterface", BOOK, "{ ..." + BOOK + ", id: 1, note: 'n' }")
                .rejects(
                        "BookInterface",
                        BOOK.replace("new Date()", "'2024'"),
                        BOOK.replace("price", "note: null, price"),
                        BOOK.replace("price", "worker: 1, price"),
                        BOOK.replace("name: 'n'", "name: 'n', born: 1"))
                .accepts("BookDraftInterface", "{ note: 'n', price: 1 }", "{ title: null, note: 'n', price: 1 }")
                .rejects("BookDraftInterface", "{ price: 1 }", "{ note: 'n', price: null }")
                .accepts("LoanInterface", "{ item: " + BOOK + ", itemId: 1, item_type: 'book' }")
                .rejects(
                        "LoanInterface",
                        "{ item: " + BOOK + ", itemId: 'a', item_type: 'book' }",
                        "{ item: " + BOOK + ", itemId: 1 }",
                        "{ item: 1, itemId: 1, item_type: 'book' }")
                .accepts("NoticeOtherPublicInterface", "{ text: 't' }")
                .accepts("MemberPublicInterface", "{ name: 'n' }")
                .accepts("MemberStaffInterface", "{ name: 'n', card: { number: 1 } }")
                .rejects("MemberStaffInterface", "{ name: 'n', card: { number: 1, pin: 1 } }")
                .accepts("FamilyInterface", "{ members: { a: [{ name: 'n', card: { number: 1, pin: 1 }, id: 1 }] } }")
                .accepts(
                        "FamilyInputInterface",
                        "{ members: { a: [{ name: 'n', card: { number: 1, pin: 1 }, password: 'p' }] } }")
                .rejects(
                        "FamilyInputInterface",
                        "{ members: { a: [{ name: 'n', card: { number: 1, pin: 1 }, password: 'p', id: 1 }] } }");
        tsc.verify();
    }

    @Test
    void keysRelationsAndMetadataReachTheSchemaObjects() {
        Judge node = Judge.node();
        node.add("library", files)
                .passes(
                        "assert.deepEqual({ ...out.bookSchema.relationTypes }, { author: 'belongsTo' }); assert.equal(out.bookSchema.relations[0].schema, out.writerSchema);")
                .passes(
                        "assert.equal(out.bookSchema.primaryKey, 'id'); assert.equal(out.bookSchema.metadata.icon, \"it's\"); assert.ok(out.bookSchema.attributes.includes('tags'));")
                .passes(
                        "assert.deepEqual(out.writerSchema.primaryKey, ['name', 'born']); assert.deepEqual({ ...out.writerSchema.relationTypes }, { books: 'hasMany' });")
                .passes(
                        "assert.equal(out.filmSchema.primaryKey, 'code'); assert.deepEqual(out.seatSchema.primaryKey, ['row', 'number']);")
                .passes(
                        "assert.deepEqual({ ...out.filmSchema.relationTypes }, { director: 'belongsTo', cast: 'belongsToMany', sequels: 'hasMany', basis: 'hasOne' });")
                .passes(
                        "assert.deepEqual(out.loanSchema.relations.map((each) => [each.polymorph.type, each.polymorph.keySuffix]), [['book', 'Id'], ['film', 'Id']]);");
        node.verify();
    }

    @Test
    void javadocAndDeprecationBecomeJsDoc() {
        assertThat(typeScript)
                .contains(
                        "/** Something to **read**; see the writer and `List<T>`. */\nexport interface BookInterface");
        assertThat(typeScript).containsMatch("/\\*\\* as on the cover .* and the spine \\*/\n  title: string;");
        assertThat(typeScript)
                .contains("   * For whom. One of:\n   * - a\n   * - b\n   *\n   * ```\n   * rate(1);\n   * ```\n");
        assertThat(typeScript).contains("/** @deprecated */\n  note?: string;");
        assertThat(typeScript).contains("/** @deprecated use `code` */\n  number: number;");
    }
}
