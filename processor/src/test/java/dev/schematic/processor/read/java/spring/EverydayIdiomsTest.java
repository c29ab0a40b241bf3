package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.read.java.spring.HandlerRows.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The types of what applications commonly do with maps, collectors, futures and state in memory. */
class EverydayIdiomsTest {
    private static final String MEMBERS = """
            static class Book { String title = "Emma"; String note; }
            static class Job { String state = "new"; }
            static class Shelf implements Iterable<String> { public Iterator<String> iterator() { return Arrays.asList(none()).iterator(); } }
            static String none() { return System.nanoTime() == 0 ? "a" : null; }
            static void fail() { if (none() == null) throw new IllegalStateException(); }
            static void check(List<String> errors) { errors.add("a"); fail(); }
            static CompletableFuture<Book> annotate(Book book) { return CompletableFuture.supplyAsync(() -> { fail(); book.note = "a"; return book; }); }
            static List<Book> load() { List<Book> all = new ArrayList<>(); do { all.add(new Book()); } while (none() != null); return all; }
            final Map<String, String> computed = new HashMap<>(Map.of("a", "A")), replaced = new HashMap<>(computed), swapped = new HashMap<>(computed);
            final List<Job> jobs = new ArrayList<>();
            final CopyOnWriteArrayList<String> listeners = new CopyOnWriteArrayList<>();
            private List<String> cached = List.of();
            """;

    private static final String LOCALS = """
            Book book = new Book(); List<Book> books = load(); List<String> list = new ArrayList<>(List.of("a", "b"));
            TreeMap<String, String> map = new TreeMap<>(Map.of("a", "A")); var done = CompletableFuture.completedFuture("a");
            """;

    /** A second read of a bean's field finds only what any other request would. */
    private static final String SENDING_NULL = """
            Map<String, String> | computed.replaceAll((key, value) -> null); return computed;
            Map<String, String> | replaced.replace("a", null); return replaced;
            Map<String, String> | swapped.replace("a", "A", null); return swapped;
            List<String> | listeners.addIfAbsent(null); return listeners;
            List<String> | Job job = new Job(); jobs.add(job); job.state = none(); return Arrays.asList(jobs.get(0).state);
            List<String> | cached = list; list.add(null); return cached;
            List<String> | List<String> errors = new ArrayList<>(); try { check(errors); } catch (IllegalStateException e) { list.add(errors.isEmpty() ? "a" : null); } return list;
            List<String> | return Arrays.asList(annotate(book).exceptionally(e -> book).join().note);
            List<String> | return Arrays.asList(annotate(book).handle((b, e) -> book).join().note);
            List<String> | done.thenApply(s -> { fail(); return book.note = s; }).exceptionally(e -> "b").join(); return Arrays.asList(book.note);
            List<String> | for (Book b : books) annotate(b).exceptionally(e -> b).join(); return books.stream().map(b -> b.note).toList();
            List<String> | var slow = done.thenApplyAsync(s -> s, task -> {}); slow.completeOnTimeout(null, 1, TimeUnit.MILLISECONDS); return Arrays.asList(slow.join());
            List<String> | new Shelf().forEach(list::add); return list;
            List<String> | return StreamSupport.stream(new Shelf().spliterator(), false).toList();
            List<String> | Iterable<String> all = () -> new Shelf().iterator(); return StreamSupport.stream(all.spliterator(), false).toList();
            List<String> | Iterable<String> all = () -> new Shelf().iterator(); all.forEach(list::add); return list;
            List<String> | return StreamSupport.stream(Spliterators.spliteratorUnknownSize(new Shelf().iterator(), 0), false).toList();
            List<String> | var queue = new LinkedBlockingQueue<Book>(); queue.offer(book, 1, TimeUnit.SECONDS); return Arrays.asList(queue.take().note);
            List<String> | map.headMap("z").clear(); return Arrays.asList(map.get("a"));
            List<String> | map.headMap("a").clear(); return Arrays.asList(map.isEmpty() ? "a" : null);
            """;

    private static final String SENDING_NO_NULL = """
            Map<String, String> | map.computeIfPresent("a", (key, value) -> value + "b"); return map;
            Map<String, String> | map.replace("a", "B"); return map;
            Map<String, String> | map.put("b", none()); map.replaceAll((key, value) -> value == null ? "" : value); return map;
            Map<String, String> | return map.descendingMap();
            List<String> | return Arrays.asList(map.firstKey());
            Set<String> | var set = new TreeSet<>(list); set.ceiling("a"); return set.headSet("b");
            Set<String> | Set<String> set = ConcurrentHashMap.newKeySet(); set.add("a"); return set;
            List<String> | return StreamSupport.stream(books.spliterator(), false).map(b -> b.title).toList();
            List<String> | new org.springframework.data.domain.PageImpl<>(books).forEach(b -> list.add(b.title)); return list;
            Map<String, List<String>> | return books.stream().collect(Collectors.groupingBy(b -> b.title, Collectors.flatMapping(b -> list.stream(), Collectors.toList())));
            Map<String, BigDecimal> | return books.stream().collect(Collectors.groupingBy(b -> b.title, Collectors.reducing(BigDecimal.ZERO, b -> BigDecimal.ONE, BigDecimal::add)));
            List<String> | return Arrays.asList(done.handle((value, e) -> e == null ? value : "b").join());
            List<String> | return Arrays.asList(done.thenApply(s -> { book.note = s; return book; }).whenComplete((b, e) -> {}).join().note);
            List<String> | return Arrays.asList(annotate(book).exceptionally(e -> { book.note = "b"; return book; }).join().note);
            List<String> | return Arrays.asList(done.thenApply(s -> { book.note = s; return book; }).exceptionally(e -> { throw new IllegalStateException(e); }).join().note);
            """;

    private static final String MAPPING_BOOKS = """
            List<List<String>> | return books.stream().<List<String>>mapMulti((b, sink) -> sink.accept(list)).toList();
            List<List<String>> | var one = CompletableFuture.completedFuture(book); return one.thenCombine(done, (b, s) -> list).thenApply(List::of).join();
            Map<String, List<String>> | return books.stream().collect(Collectors.groupingBy(b -> b.title, Collectors.teeing(Collectors.counting(), Collectors.counting(), (a, b) -> list)));
            """;

    @TempDir
    Path folder;

    @Test
    void aNullThatIsSentIsInTheType() throws Exception {
        List<Outcome> outcomes = HandlerRows.run(folder, MEMBERS, LOCALS, SENDING_NULL);

        HandlerRows.assertNullIsSentAndTyped(outcomes);
    }

    @Test
    void otherIdiomsWidenNothing() throws Exception {
        List<Outcome> outcomes = HandlerRows.run(folder, MEMBERS, LOCALS, SENDING_NO_NULL);

        assertThat(outcomes.stream()
                        .filter(each -> each.type().matches(".*(null|unknown).*"))
                        .toList())
                .isEmpty();
    }

    @Test
    void whatAFunctionMakesIsNotOfTheTypeThatItTakes() throws Exception {
        List<Outcome> outcomes = HandlerRows.run(folder, MEMBERS, LOCALS, MAPPING_BOOKS);

        assertThat(outcomes.stream()
                        .filter(each -> each.type().contains("Book"))
                        .toList())
                .isEmpty();
    }
}
