package dev.schematic.processor.read.java.reuse;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes each step on the trail of the work that is going on. */
public final class Trails {
    private Trail current = new Trail();

    /** A result with its trail. Whoever uses it depends on all that it was made from, as if they had made it. */
    public final class Known<V extends @Nullable Object> {
        private final V value;
        private final Trail trail;
        private Trail lastUser;

        private Known(V value, Trail trail) {
            this.value = value;
            this.trail = trail;
            lastUser = current;
        }

        public V get() {
            if (!lastUser.equals(current)) {
                lastUser = current;
                current.add(trail);
            }
            return value;
        }
    }

    public Trail current() {
        return current;
    }

    /** Notes a look into one of the project's classes, or one of the {@link Searches}. */
    public void lookAt(String name) {
        current.add(name);
    }

    /** Notes something that the work asked for, which has to be asked again in its place. It must be a record. */
    public void request(Record request) {
        current.add(request);
    }

    /** Does work whose result is to be remembered. */
    public <V extends @Nullable Object> Known<V> learn(Supplier<V> work) {
        Trail trail = new Trail();
        // Work that throws has had its part in the outcome too.
        current.add(trail);
        return new Known<>(along(trail, work), trail);
    }

    /** Does work on which nothing depends, or only in a way that is noted otherwise, as a search of all classes is. */
    public <V extends @Nullable Object> V unnoted(Supplier<V> work) {
        return along(new Trail(), work);
    }

    <V extends @Nullable Object> V along(Trail trail, Supplier<V> work) {
        Trail outer = switchTo(trail);
        try {
            return work.get();
        } finally {
            current = outer;
        }
    }

    /** Gives the trail that was current. */
    Trail switchTo(Trail trail) {
        Trail outer = current;
        current = trail;
        return outer;
    }
}
