package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.read.java.spring.HandlerRows.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A write reaches an object through a view of it, through the JDK's methods, and from a call that ends in an exception. */
class AliasedWritesTest {
    private static final String MEMBERS = """
            static class Book { String title = "Emma"; }
            static String none() { return System.nanoTime() == 0 ? "a" : null; }
            static void clearAndFail(Book book) { book.title = null; if (none() == null) throw new IllegalStateException(); book.title = "a"; }
            static void clearFor(Book book, Runnable work) { book.title = null; work.run(); book.title = "a"; }
            """;

    private static final String LOCALS = """
            Book book = new Book(); List<Book> books = new ArrayList<>(List.of(book));
            List<String> list = new ArrayList<>(List.of("a", "b")); String[] array = {"a", "b"};
            Map<String, String> map = new HashMap<>(Map.of("a", "A")); TreeMap<String, String> sorted = new TreeMap<>(map);
            Map<String, Object> json = new LinkedHashMap<>(); json.put("a", 1); json.put("b", 2);
            """;

    /** Each is a result's type and a handler's body. */
    private static final String WRITING_NULL = """
            List<String> | list.listIterator().add(null); return list;
            List<String> | list.clear(); list.listIterator().add(null); return list;
            List<String> | var it = list.listIterator(); it.next(); it.set(null); return list;
            List<String> | list.subList(0, 1).set(0, null); return list;
            List<String> | list.subList(0, 1).add(null); return list;
            List<String> | list.subList(0, 2).replaceAll(s -> null); return list;
            List<String> | list.subList(0, 2).subList(0, 1).set(0, null); return list;
            List<String> | var part = list.subList(0, 1); list.set(0, null); return part;
            List<String> | Collections.fill(list, null); return list;
            List<String> | Collections.replaceAll(list, "a", null); return list;
            List<String> | Collections.copy(list, Arrays.asList(null, null)); return list;
            List<String> | Collections.checkedList(list, String.class).add(null); return list;
            List<String> | Collections.synchronizedCollection(list).add(null); return list;
            List<String> | Stream.of("c", null).collect(Collectors.toCollection(() -> list)); return list;
            List<String> | Stream.of("c", null).forEach(list::add); return list;
            List<String> | var view = Arrays.asList(array); array[0] = null; return view;
            String[] | Arrays.asList(array).set(0, null); return array;
            String[] | Arrays.fill(array, null); return array;
            String[] | Arrays.setAll(array, i -> null); return array;
            String[] | List.of("c").toArray(array); return array;
            String[] | return list.toArray(new String[3]);
            String[] | array = new String[1]; list.toArray(array); return array;
            Map<String, String> | map.put("b", null); var all = map.values(); all.removeIf(Objects::isNull); map.put("c", null); all.remove("q"); return map;
            String[] | return Arrays.copyOf(array, 3);
            String[] | java.lang.reflect.Array.set(array, 0, null); return array;
            Map<String, String> | for (var entry : map.entrySet()) entry.setValue(null); return map;
            Map<String, String> | map.entrySet().forEach(entry -> entry.setValue(null)); return map;
            Map<String, String> | map.entrySet().iterator().next().setValue(null); return map;
            Map<String, String> | map.replaceAll((key, value) -> null); return map;
            Map<String, String> | map.replace("a", null); return map;
            Map<String, String> | sorted.headMap("z").put("b", null); return sorted;
            Map<String, String> | sorted.descendingMap().put("b", null); return sorted;
            Collection<String> | var values = map.values(); map.put("b", null); return values;
            List<String> | var entry = map.entrySet().iterator().next(); entry.setValue(null); return Arrays.asList(entry.getValue());
            List<String> | var keys = map.keySet(); map.put("b", "B"); return Arrays.asList(keys.contains("b") ? null : "a");
            List<String> | byte[] bytes = {0}; new Random(1).nextBytes(bytes); return Arrays.asList(bytes[0] == 0 ? "a" : null);
            List<String> | map.keySet().remove("a"); return Arrays.asList(map.get("a"));
            List<String> | var keys = map.keySet(); if (!map.containsKey("a")) return list; keys.clear(); return Arrays.asList(map.get("a"));
            List<String> | list.subList(0, 2).clear(); return Arrays.asList(list.isEmpty() ? null : "a");
            List<String> | list.add(null); Collections.rotate(list, 1); return Arrays.asList(list.get(0));
            List<String> | list.add(null); list.subList(0, 2).clear(); return Arrays.asList(list.get(0));
            List<String> | var queue = new LinkedBlockingQueue<>(list); queue.drainTo(list); return Arrays.asList(queue.isEmpty() ? null : "a");
            """;

    /** Each leaves the book without its title. */
    private static final String CLEARING_A_FIELD = """
            books.stream().mapToInt(b -> { b.title = null; return 1; }).sum();
            books.iterator().forEachRemaining(b -> b.title = null);
            books.spliterator().forEachRemaining(b -> b.title = null);
            books.stream().mapMulti((b, sink) -> b.title = null).toList();
            books.stream().takeWhile(b -> { b.title = null; return true; }).toList();
            books.stream().collect(ArrayList::new, (all, b) -> b.title = null, List::addAll);
            books.stream().collect(Collectors.summingInt(b -> { b.title = null; return 1; }));
            books.stream().collect(Collectors.partitioningBy(b -> { b.title = null; return true; }));
            books.stream().collect(Collectors.minBy((a, b) -> 0)).get().title = null;
            books.listIterator(1).previous().title = null;
            new LinkedList<>(books).descendingIterator().next().title = null;
            Collections.enumeration(books).nextElement().title = null;
            var byName = new TreeMap<>(Map.of("a", book)); byName.firstEntry().getValue().title = null;
            var byName = new HashMap<>(Map.of("a", book)); byName.computeIfPresent("a", (k, b) -> { b.title = null; return b; });
            var byName = new HashMap<>(Map.of("a", book)); byName.replaceAll((k, b) -> { b.title = null; return b; });
            var byName = new HashMap<>(Map.of("a", book)); byName.replace("a", new Book()).title = null;
            new AtomicReference<>(book).get().title = null;
            var local = new ThreadLocal<Book>(); local.set(book); local.get().title = null;
            new AbstractMap.SimpleEntry<>("a", book).getValue().title = null;
            new java.lang.ref.WeakReference<>(book).get().title = null;
            CompletableFuture.completedFuture(book).thenAccept(b -> b.title = null).join();
            CompletableFuture.completedFuture(book).whenComplete((b, e) -> b.title = null).join();
            CompletableFuture.runAsync(() -> book.title = null).join();
            CompletableFuture.runAsync(new Runnable() { public void run() { book.title = null; } }).join();
            new Thread(new Runnable() { public void run() { book.title = null; } }).run();
            java.util.function.Function<Book, Book> same = b -> b; same.andThen(b -> b).apply(book).title = null;
            try { clearAndFail(book); } catch (IllegalStateException e) { }
            try { clearFor(book, () -> Integer.parseInt("x")); } catch (NumberFormatException e) { }
            try { books.forEach(b -> clearAndFail(b)); } catch (IllegalStateException e) { }
            book.title = none(); Stream.of("a", book.title).findFirst();
            book.title = "a".transform(text -> null);
            book.title = java.net.URI.create("a").getRawFragment();
            book.title = Locale.ROOT.getUnicodeLocaleType("ca");
            book.title = new ArrayList<String>() {{ add(null); }}.get(0);
            book.title = Optional.of(book).map(b -> (String) null).orElse(null);
            book.title = String.class.getCanonicalName() == null ? "a" : new Object() {}.getClass().getCanonicalName();
            """;

    private static final String REMOVING_A_KEY = """
            Map<String, Object> | json.keySet().remove("a"); return json;
            Map<String, Object> | json.keySet().removeIf(key -> key.equals("a")); return json;
            Map<String, Object> | json.keySet().retainAll(Set.of("b")); return json;
            Map<String, Object> | json.values().remove(1); return json;
            Map<String, Object> | json.values().removeIf(value -> value.equals(1)); return json;
            Map<String, Object> | json.entrySet().removeIf(entry -> entry.getKey().equals("a")); return json;
            Map<String, Object> | var it = json.entrySet().iterator(); it.next(); it.remove(); return json;
            Map<String, Object> | var it = json.keySet().iterator(); it.next(); it.remove(); return json;
            Map<String, Object> | json.computeIfPresent("a", (key, value) -> null); return json;
            """;

    private static final String WRITING_NO_NULL = """
            List<String> | list.listIterator().add("c"); return list;
            List<String> | list.subList(0, 1).set(0, "c"); return list;
            List<String> | return list.subList(0, 1);
            List<String> | Collections.fill(list, "c"); return list;
            List<String> | return Arrays.asList(array);
            List<String> | return new ArrayList<>(map.values());
            Set<String> | return map.keySet();
            String[] | Arrays.fill(array, "c"); return array;
            String[] | return list.toArray(new String[0]);
            String[] | return list.toArray(new String[list.size()]);
            String[] | return list.toArray(String[]::new);
            Map<String, String> | for (var entry : map.entrySet()) entry.setValue("B"); return map;
            Map<String, String> | map.values().removeIf(String::isEmpty); return map;
            Map<String, String> | map.put("b", null); map.values().removeIf(Objects::isNull); return map;
            Map<String, Object> | json.put("c", null); json.values().removeIf(Objects::isNull); return json;
            Collection<String> | var values = map.values(); map.put("b", "B"); return values;
            String[] | array = new String[list.hashCode() & 3]; Arrays.fill(array, "c"); return array;
            String[] | array = new String[2]; Arrays.setAll(array, i -> "c" + i); return array;
            Map<String, Object> | for (String key : json.keySet()) list.add(key); return json;
            """;

    @TempDir
    Path folder;

    @Test
    void aNullThatIsWrittenIsInTheType() throws Exception {
        List<Outcome> outcomes = run(WRITING_NULL
                + CLEARING_A_FIELD.replaceAll("(?m)^.+$", "List<String> | $0 return Arrays.asList(book.title);"));

        HandlerRows.assertNullIsSentAndTyped(outcomes);
    }

    @Test
    void aKeyThatIsRemovedIsOptional() throws Exception {
        List<Outcome> outcomes = run(REMOVING_A_KEY);

        outcomes.forEach(
                each -> assertWithMessage(each.code()).that(each.json()).isEqualTo("{\"b\":2}"));
        assertThat(outcomes.stream().filter(each -> each.type().contains("a: ")).toList())
                .isEmpty();
    }

    @Test
    void otherWritesWidenNothing() throws Exception {
        assertThat(run(WRITING_NO_NULL).stream()
                        .filter(each -> each.type().matches(".*(null|unknown|\\?).*"))
                        .toList())
                .isEmpty();
    }

    private List<Outcome> run(String cases) throws Exception {
        return HandlerRows.run(folder, MEMBERS, LOCALS, cases);
    }
}
