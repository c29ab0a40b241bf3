package dev.schematic.processor.read.java.reuse;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.pack.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of reading of one run. A piece that the last run did is not done again, unless it looked at a class that has
 * changed. All that is read outside any piece is the set-up, such as what is selected: every piece depends on that.
 */
public final class Readings {
    private final Trails trails;
    private final Facts facts;
    private final Map<Reading.Key, Reading> earlier = new HashMap<>();
    private final List<Reading> earlierFacts = new ArrayList<>();
    private final Set<Reading.Key> outdated = new HashSet<>();
    private final Map<Reading.Key, Reading> done = new LinkedHashMap<>();
    private final List<Reading> performed = new ArrayList<>();
    private final Trail setUp = new Trail();
    private final Trail settling = new Trail();
    private final Set<String> setUpClasses = new TreeSet<>();
    private final Set<Trail> followedBySetUp = new HashSet<>();
    private int setUpSteps;
    private Set<String> changed = Set.of();
    private Diagnostics diagnostics = new Diagnostics();
    private boolean spared;

    public Readings(Trails trails) {
        this.trails = trails;
        facts = new Facts(trails);
    }

    public Facts facts() {
        return facts;
    }

    /** Starts the set-up. Pieces give their messages to these diagnostics. */
    public void begin(Diagnostics reported) {
        diagnostics = reported;
        trails.switchTo(setUp);
    }

    /** Ends the set-up, so that what is looked at later is no part of it. */
    public void end() {
        trails.switchTo(new Trail());
    }

    /** Takes over what the last run read, but for what looked at these classes or made these searches. */
    public void recall(Collection<Reading> readings, Set<String> changedClasses) {
        changed = new HashSet<>(changedClasses);
        for (Reading reading : readings) {
            if (reading.key().use() == Reading.Use.FACT) {
                earlierFacts.add(reading);
            } else {
                earlier.put(reading.key(), reading);
            }
        }
        outdate(changed);
    }

    /** Must come after the settings, which facts depend on, and before the first piece. */
    public void reviewFacts(Facts.Source source) {
        followSetUp();
        Set<String> different = facts.review(earlierFacts, changed, source);
        if (!different.isEmpty()) {
            changed.addAll(different);
            outdate(different);
        }
    }

    private void outdate(Set<String> names) {
        for (Reading reading : earlier.values()) {
            if (reading.reported() || reading.lookedAtAny(names)) {
                outdated.add(reading.key());
            }
        }
    }

    /** Answers a question that only decides which pieces are wanted, such as whether a class is a controller. */
    public <T> T answer(String kind, String subject, Supplier<T> work) {
        if (!trails.current().equals(setUp) && !trails.current().equals(settling)) {
            return work.get();
        }
        Reading.Key question = new Reading.Key(Reading.Use.ANSWER, kind, subject);
        Reading known = done.get(question);
        known = known != null ? known : holding(question);
        return known != null ? reuse(known) : perform(question, null, work);
    }

    /**
     * Works out the settings. Every piece depends on what they come to, and not on what was looked at for them. So most
     * edits of a configuration class or file spare all pieces.
     *
     * @param holdsCode whether they hold what no summary can stand for, so that all that was looked at counts too
     */
    public <T> T settle(Supplier<T> work, Function<T, String> summaryOf, Predicate<T> holdsCode) {
        T settings = trails.along(settling, work);
        if (holdsCode.test(settings)) {
            setUp.add(settling);
            setUp.add(Searches.CONFIGURATION_FILES);
        }
        Reading.Key key = new Reading.Key(Reading.Use.ANSWER, "settings", "");
        String summary = perform(key, null, () -> summaryOf.apply(settings));
        Reading before = earlier.get(key);
        if (before == null || !before.result().equals(summary)) {
            forgetEarlier();
        }
        return settings;
    }

    /**
     * The result of the work, or the one that it had before.
     *
     * @param input all that it is told and that may differ under this key
     * @param repeat makes one of its requests again, and tells whether the answer is the same
     * @param work its result must be made of records, enums and plain values
     */
    public <T> T of(Reading.Key key, @Nullable Object input, Predicate<Object> repeat, Supplier<T> work) {
        if (!trails.current().equals(setUp)) {
            return work.get();
        }
        followSetUp();
        Reading known = holding(key);
        if (known != null && Objects.equals(known.input(), input) && repeats(known.requests(), repeat)) {
            spared = true;
            return reuse(known);
        }
        return perform(key, input, work);
    }

    private @Nullable Reading holding(Reading.Key key) {
        return outdated.contains(key) ? null : earlier.get(key);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> T reuse(Reading known) {
        done.put(known.key(), known);
        return (T) known.result();
    }

    private <T> T perform(Reading.Key key, @Nullable Object input, Supplier<T> work) {
        Trail trail = new Trail();
        int reports = diagnostics.timesReported();
        T result = trails.along(trail, work);
        Reading reading = trail.toReading(key, input, result, diagnostics.timesReported() > reports);
        done.put(key, reading);
        if (key.use() == Reading.Use.PIECE) {
            performed.add(reading);
        }
        return result;
    }

    /** The work that is likely to be done again. */
    public Set<Reading.Key> outdated() {
        return outdated;
    }

    /** Whether any piece was taken from the last run. */
    public boolean sparedAny() {
        return spared;
    }

    /** Whether every piece has come out as in the last run. Bytes tell that exactly: a map's {@code equals} ignores its order. */
    public boolean areAsBefore() {
        if (earlier.isEmpty() || piecesIn(earlier) != piecesIn(done)) {
            return false;
        }
        List<Object> now = new ArrayList<>();
        List<Object> before = new ArrayList<>();
        for (Reading reading : performed) {
            Reading twin = earlier.get(reading.key());
            if (twin == null || !twin.result().equals(reading.result())) {
                return false;
            }
            now.add(List.of(reading.result(), reading.requests()));
            before.add(List.of(twin.result(), twin.requests()));
        }
        return Arrays.equals(Packer.pack(now, null), Packer.pack(before, null));
    }

    private static int piecesIn(Map<Reading.Key, Reading> readings) {
        int count = 0;
        for (Reading.Key key : readings.keySet()) {
            count += key.use() == Reading.Use.PIECE ? 1 : 0;
        }
        return count;
    }

    /** What the next run can build on. */
    public List<Reading> all() {
        List<Reading> all = new ArrayList<>(done.values());
        all.addAll(facts.all());
        return all;
    }

    /** The classes whose members the set-up looked at. After an edit of one, nothing that was read holds. */
    public List<String> setUpClasses() {
        followSetUp();
        return List.copyOf(setUpClasses);
    }

    /** An edit can make a class part of the set-up, as a first {@code @Import} does. */
    private void followSetUp() {
        if (setUpSteps < setUp.length()) {
            setUp.gather(setUpSteps, setUpClasses, new ArrayList<>(), followedBySetUp);
            setUpSteps = setUp.length();
            // The set-up asks about every outline, and goes on to the header of each class that matters to it.
            setUpClasses.removeIf(Searches::isOutline);
            if (!Collections.disjoint(changed, setUpClasses)) {
                forgetEarlier();
            }
        }
    }

    private void forgetEarlier() {
        if (!earlier.isEmpty()) {
            earlier.clear();
            earlierFacts.clear();
        }
    }

    private boolean repeats(List<Object> requests, Predicate<Object> repeat) {
        return requests.isEmpty()
                || trails.unnoted(() -> {
                    for (Object request : requests) {
                        if (!repeat.test(request)) {
                            return false;
                        }
                    }
                    return true;
                });
    }
}
