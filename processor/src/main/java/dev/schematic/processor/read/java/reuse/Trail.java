package dev.schematic.processor.read.java.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one piece of work looked at and asked for, in order. */
public final class Trail {
    /** The name of a class, a request, or the trail of a result that was used. */
    private final List<Object> steps = new ArrayList<>(4);

    Trail() {}

    void add(Object step) {
        steps.add(step);
    }

    int length() {
        return steps.size();
    }

    /** The outcome of the work that left this trail. */
    Reading toReading(Reading.Key key, @Nullable Object input, Object result, boolean reported) {
        Set<String> classes = new HashSet<>();
        List<Object> requests = new ArrayList<>(0);
        gather(0, classes, requests, Collections.newSetFromMap(new IdentityHashMap<>()));
        String[] sorted = classes.toArray(new String[0]);
        Arrays.sort(sorted);
        return new Reading(key, input, result, Arrays.asList(sorted), requests, reported);
    }

    /** Gathers the steps from {@code start} on, with those of every trail that is not yet {@code followed}. */
    void gather(int start, Set<String> classes, List<Object> requests, Set<Trail> followed) {
        for (int i = start; i < steps.size(); i++) {
            Object step = steps.get(i);
            if (step instanceof String name) {
                classes.add(name);
            } else if (!(step instanceof Trail inner)) {
                requests.add(step);
            } else if (!inner.steps.isEmpty() && followed.add(inner)) {
                inner.gather(0, classes, requests, followed);
            }
        }
    }
}
