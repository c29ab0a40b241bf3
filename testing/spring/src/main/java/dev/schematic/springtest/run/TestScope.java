package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A test, or a test class around its tests, while it runs. It gathers its mismatches from any thread. */
final class TestScope {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final AtomicLong IDS = new AtomicLong();
    private static final ThreadLocal<TestScope> CURRENT = new ThreadLocal<>();
    private static final Map<String, TestScope> OPEN = new ConcurrentHashMap<>();

    private static volatile boolean sawParallel;

    private final Thread thread = Thread.currentThread();
    private final String id = String.valueOf(IDS.incrementAndGet());
    private final String name;
    private final @Nullable Mode statedMode;
    private final @Nullable TestScope testClass;
    private final @Nullable Object context;
    private final @Nullable TestScope interrupted = CURRENT.get();
    private final Set<String> mismatches = new LinkedHashSet<>();
    private final Set<Object> answersUnderWay = new HashSet<>();
    private final List<String> expectedTargets = new ArrayList<>();
    private final List<Postponed> postponed = new ArrayList<>();
    private final Map<String, List<Verdict>> shared = new HashMap<>();
    private boolean open = true;

    private record Postponed(Thread thread, Runnable check) {}

    private TestScope(String name, @Nullable Mode statedMode, @Nullable TestScope testClass, @Nullable Object context) {
        this.name = name;
        this.statedMode = statedMode;
        this.testClass = testClass;
        this.context = context;
    }

    /** @param context what stands for its application context; null for a class */
    static TestScope open(
            String name, @Nullable Mode statedMode, @Nullable TestScope testClass, @Nullable Object context) {
        TestScope scope = new TestScope(name, statedMode, testClass, context);
        OPEN.put(scope.id, scope);
        CURRENT.set(scope);
        if (OPEN.values().stream().anyMatch(other -> !other.thread.equals(scope.thread))) {
            sawParallel = true;
        }
        return scope;
    }

    /** Whether tests have run on several threads at once so far. */
    static boolean runInParallel() {
        return sawParallel;
    }

    static @Nullable TestScope ofThisThread() {
        return CURRENT.get();
    }

    static @Nullable TestScope withId(String id) {
        return OPEN.get(id);
    }

    /** The oldest first. */
    static List<TestScope> allOpen() {
        return OPEN.values().stream()
                .sorted(Comparator.comparingLong(scope -> Long.parseLong(scope.id)))
                .toList();
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    Mode modeOr(Mode fallback) {
        return statedMode != null ? statedMode : fallback;
    }

    boolean isTestOf(Object wanted) {
        return wanted.equals(context);
    }

    boolean isClass() {
        return context == null;
    }

    TestScope testClass() {
        return testClass != null ? testClass : this;
    }

    synchronized boolean isOpen() {
        return open;
    }

    /** What comes after a test has ended goes to its class. False where it is too late for that too. */
    boolean add(List<String> more) {
        synchronized (this) {
            if (open) {
                mismatches.addAll(more);
                return true;
            }
        }
        return testClass != null && testClass.add(more);
    }

    /** Notes an answer to a target that this test has asked for, but others have too. */
    synchronized void share(String target, Verdict verdict) {
        shared.computeIfAbsent(target, key -> new ArrayList<>()).add(verdict);
    }

    synchronized boolean shares(String target) {
        return shared.containsKey(target);
    }

    /** Notes that this thread's client is about to ask for a target. */
    synchronized void expect(String target) {
        expectedTargets.add(target);
    }

    synchronized boolean expects(String target) {
        return expectedTargets.contains(target);
    }

    synchronized void arrived(String target) {
        expectedTargets.remove(target);
    }

    synchronized void await(Object answer) {
        answersUnderWay.add(answer);
    }

    synchronized void stopAwaiting(Object answer) {
        answersUnderWay.remove(answer);
        notifyAll();
    }

    /** Keeps a check until this thread's next request or the end. Those that it kept before are run now. */
    void postpone(Runnable check) {
        Thread sender = Thread.currentThread();
        List<Postponed> due;
        synchronized (this) {
            due = postponed.stream()
                    .filter(kept -> kept.thread().equals(sender))
                    .toList();
            postponed.removeAll(due);
            postponed.add(new Postponed(sender, check));
        }
        due.forEach(kept -> kept.check().run());
    }

    /** Waits for the answers that a client may already have, and gives all the mismatches. */
    List<String> close() throws InterruptedException {
        try {
            takePostponed().forEach(kept -> kept.check().run());
            for (List<Verdict> verdicts : sharedAfterAllAnswers()) {
                Verdict.settle(this, verdicts);
            }
            return lastMismatches();
        } finally {
            OPEN.remove(id);
            // A thread that waits for one test may be lent to another.
            if (interrupted != null && OPEN.containsKey(interrupted.id)) {
                CURRENT.set(interrupted);
            } else {
                CURRENT.remove();
            }
        }
    }

    private synchronized List<Postponed> takePostponed() {
        List<Postponed> taken = List.copyOf(postponed);
        postponed.clear();
        return taken;
    }

    private synchronized List<String> lastMismatches() {
        open = false;
        return List.copyOf(mismatches);
    }

    private synchronized List<List<Verdict>> sharedAfterAllAnswers() throws InterruptedException {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!answersUnderWay.isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        if (!answersUnderWay.isEmpty()) {
            Notices.print(name + " ended while an answer was still being written, which is not checked.");
        }
        return shared.values().stream().map(List::copyOf).toList();
    }
}
