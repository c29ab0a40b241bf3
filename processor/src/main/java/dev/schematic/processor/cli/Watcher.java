package dev.schematic.processor.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds once for each change of the inputs. It polls, which unlike the system's events also works on mounted folders,
 * through links, and for files that do not exist yet.
 *
 * @param builder runs a build, which tells its argument of each input before looking at it
 */
record Watcher(Function<Consumer<Path>, Build> builder, Pause pause, Terminal terminal) {
    private static final int POLL_MILLIS = 150;
    private static final int LONGEST_SAVE_MILLIS = 2000;

    interface Pause {
        void forMillis(long millis) throws InterruptedException;
    }

    /** Returns once the thread is interrupted. */
    void watch() {
        try {
            Build last = null;
            while (true) {
                // A look taken after the build would hide an edit made during it.
                Map<Path, WatchedInput> asRead = new HashMap<>();
                Consumer<Path> look = input -> asRead.computeIfAbsent(input, WatchedInput::new);
                last = show(builder.apply(look), last);
                last.inputs().forEach(look);
                asRead.keySet().retainAll(last.inputs());
                awaitChange(asRead.values());
                awaitRest(last.inputs());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Build show(Build build, @Nullable Build last) {
        if (last == null || !build.showsTheSameAs(last)) {
            boolean succeeded = build.showOn(terminal);
            terminal.tell((succeeded ? "Up to date." : "Failed.") + " Watching for changes.");
        }
        return build;
    }

    private void awaitChange(Collection<WatchedInput> inputs) throws InterruptedException {
        do {
            pause.forMillis(POLL_MILLIS);
        } while (inputs.stream().noneMatch(input -> input.hasChangedAfter(POLL_MILLIS)));
    }

    /** An editor saves in several steps, and a checkout writes many files. */
    private void awaitRest(Set<Path> inputs) throws InterruptedException {
        List<WatchedInput.Stamp> stamps = stampsOf(inputs);
        for (int waited = 0; waited < LONGEST_SAVE_MILLIS; waited += POLL_MILLIS) {
            pause.forMillis(POLL_MILLIS);
            List<WatchedInput.Stamp> before = stamps;
            stamps = stampsOf(inputs);
            if (stamps.equals(before)) {
                return;
            }
        }
    }

    private static List<WatchedInput.Stamp> stampsOf(Set<Path> inputs) {
        return inputs.stream().map(WatchedInput.Stamp::of).toList();
    }
}
