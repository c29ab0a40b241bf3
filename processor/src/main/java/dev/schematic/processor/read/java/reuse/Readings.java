package dev.schematic.processor.read.java.reuse;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.pack.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of reading of one run. A piece that the last run did is not done again, unless it looked at a class that has
 * changed. All that is read outside any piece is the set-up, such as the mapper's: every piece depends on that.
 */
public final class Readings {
    private final Trails trails;
    private final Map<Reading.Key, Reading> earlier = new HashMap<>();
    private final Set<Reading.Key> outdated = new HashSet<>();
    private final Map<Reading.Key, Reading> done = new LinkedHashMap<>();
    private final List<Reading> performed = new ArrayList<>();
    private final Trail setUp = new Trail();
    private final Set<String> setUpClasses = new TreeSet<>();
    private final Set<Trail> followedBySetUp = new HashSet<>();
    private int setUpSteps;
    private Set<String> changed = Set.of();
    private Diagnostics diagnostics = new Diagnostics();
    private boolean spared;

    public Readings(Trails trails) {
        this.trails = trails;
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
        changed = changedClasses;
        for (Reading reading : readings) {
            earlier.put(reading.key(), reading);
            if (reading.reported() || hasChanged(reading.classes())) {
                outdated.add(reading.key());
            }
        }
    }

    /** Answers a question that only decides which pieces are wanted, such as whether a class is a controller. */
    public <T> T answer(String kind, String subject, Supplier<T> work) {
        if (!trails.current().equals(setUp)) {
            return work.get();
        }
        Reading.Key question = new Reading.Key(kind, subject);
        Reading known = done.containsKey(question) ? done.get(question) : holding(question);
        return known != null ? reuse(known) : perform(question, null, work);
    }

    /**
     * Answers a question of the set-up, which then depends on the answer and not on what was looked at for it. So an edit
     * of a service spares the set-up, though that has to know whether the service declares a bean.
     */
    public <T> T answerForSetUp(String kind, String subject, Supplier<T> work) {
        T answer = answer(kind, subject, work);
        Reading before = earlier.get(new Reading.Key(kind, subject));
        if (before == null || !answer.equals(before.result())) {
            forgetEarlier();
        }
        return answer;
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
        Set<String> classes = new TreeSet<>();
        List<Object> requests = new ArrayList<>(0);
        trail.gather(0, classes, requests, new HashSet<>());
        Reading reading =
                new Reading(key, input, result, List.copyOf(classes), requests, diagnostics.timesReported() > reports);
        done.put(key, reading);
        performed.add(reading);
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
        if (earlier.isEmpty() || !earlier.keySet().equals(done.keySet())) {
            return false;
        }
        List<Object> now = new ArrayList<>();
        List<Object> before = new ArrayList<>();
        for (Reading reading : performed) {
            Reading twin = requireNonNull(earlier.get(reading.key()));
            now.add(List.of(reading.result(), reading.requests()));
            before.add(List.of(twin.result(), twin.requests()));
        }
        return Arrays.equals(Packer.pack(now, null), Packer.pack(before, null));
    }

    /** What the next run can build on. */
    public List<Reading> all() {
        return List.copyOf(done.values());
    }

    /** The classes whose members the set-up looked at. After an edit of one, nothing that was read holds. */
    public List<String> setUpClasses() {
        followSetUp();
        return List.copyOf(setUpClasses);
    }

    /** An edit can make a class part of the set-up, as a first {@code @Bean} method does. */
    private void followSetUp() {
        if (setUpSteps < setUp.length()) {
            setUp.gather(setUpSteps, setUpClasses, new ArrayList<>(), followedBySetUp);
            setUpSteps = setUp.length();
            // The set-up asks about every outline. Only Spring's can change its outcome, and the caller checks those.
            setUpClasses.removeIf(Searches::isOutline);
            if (hasChanged(setUpClasses)) {
                forgetEarlier();
            }
        }
    }

    private void forgetEarlier() {
        if (!earlier.isEmpty()) {
            earlier.clear();
        }
    }

    private boolean repeats(List<Object> requests, Predicate<Object> repeat) {
        return trails.unnoted(() -> requests.stream().allMatch(repeat));
    }

    private boolean hasChanged(Collection<String> classes) {
        for (String name : classes) {
            if (changed.contains(name)) {
                return true;
            }
        }
        return false;
    }
}
