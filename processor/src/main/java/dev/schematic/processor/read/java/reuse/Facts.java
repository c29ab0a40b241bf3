package dev.schematic.processor.read.java.reuse;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Small things that the users of a class ask about it. A piece of reading depends on the answer, and not on all that the
 * answer was worked out from, so most edits of a class spare its users.
 */
public final class Facts {
    /** Answers a question about a class, without a message or a request; or gives null for a class that is gone. */
    public interface Source {
        @Nullable
        Object answer(String className, Object question);
    }

    private final Trails trails;

    /** By the names under which trails have them. */
    private final Map<String, Reading> known = new LinkedHashMap<>();

    Facts(Trails trails) {
        this.trails = trails;
    }

    /**
     * The answer, from this run or the last.
     *
     * @param kind tells the question from all others about the class
     * @param question it and its answer must be made of records, enums and plain values
     */
    public Object of(String kind, String className, Object question, Source source) {
        String name = nameOf(kind, className);
        Reading fact = known.get(name);
        if (fact == null) {
            fact = requireNonNull(workOut(new Reading.Key(Reading.Use.FACT, kind, className), question, source));
            known.put(name, fact);
        }
        trails.lookAt(name);
        return fact.result();
    }

    /** Takes over those of the last run that still hold, and gives the names of the others. */
    Set<String> review(List<Reading> earlier, Set<String> changed, Source source) {
        Set<String> different = new HashSet<>();
        for (Reading before : earlier) {
            String name = nameOf(before.key().kind(), before.key().subject());
            Reading now = before.lookedAtAny(changed)
                    ? workOut(before.key(), requireNonNull(before.input()), source)
                    : before;
            if (now != null && now.result().equals(before.result())) {
                known.put(name, now);
            } else {
                different.add(name);
            }
        }
        return different;
    }

    Collection<Reading> all() {
        return known.values();
    }

    private @Nullable Reading workOut(Reading.Key key, Object question, Source source) {
        Trail trail = new Trail();
        Object answer = trails.<@Nullable Object>along(trail, () -> source.answer(key.subject(), question));
        return answer == null ? null : trail.toReading(key, question, answer, false);
    }

    private static String nameOf(String kind, String className) {
        return kind + " in " + className;
    }
}
