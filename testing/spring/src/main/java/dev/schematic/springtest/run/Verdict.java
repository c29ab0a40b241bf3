package dev.schematic.springtest.run;

import static java.util.stream.Collectors.joining;

import dev.schematic.springtest.ContractCheck.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** What is wrong with one answer, on its way to the test that asked. No test gets what may be another's. */
final class Verdict {
    private static final int SECONDS_FOR_OTHERS = 2;

    private final Senders senders;
    private final Mode defaultMode;
    private final CountDownLatch given = new CountDownLatch(1);
    private volatile List<String> mismatches = List.of();

    private Verdict(Senders senders, Mode defaultMode) {
        this.senders = senders;
        this.defaultMode = defaultMode;
    }

    static Verdict awaitedBy(Senders senders, Mode defaultMode) {
        Verdict verdict = new Verdict(senders, defaultMode);
        String target = senders.commonTarget();
        if (target != null) {
            senders.tests().forEach(test -> test.share(target, verdict));
        }
        return verdict;
    }

    /**
     * Decides for a test that is ending on the answers to a target that others asked for too. One of them is its own,
     * so whatever is wrong with them all is wrong with that.
     */
    static void settle(TestScope test, List<Verdict> shared) throws InterruptedException {
        if (shared.stream().allMatch(verdict -> verdict.mismatches.isEmpty())) {
            return;
        }
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_OTHERS);
        boolean allGiven = true;
        for (Verdict verdict : shared) {
            allGiven &= verdict.given.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
        Verdict first = shared.get(0);
        List<String> common = new ArrayList<>(allGiven ? first.mismatches : List.of());
        shared.forEach(verdict -> common.retainAll(verdict.mismatches));
        first.deliver(new Senders(List.of(test), null), common);
        for (Verdict verdict : shared) {
            List<String> rest = new ArrayList<>(verdict.mismatches);
            rest.removeAll(common);
            verdict.deliver(verdict.senders, rest);
        }
    }

    boolean allAre(Mode mode) {
        return allAre(mode, senders);
    }

    /** From now on a sender may have the answer, and must not end without the verdict. */
    void isDue() {
        senders.tests().forEach(test -> test.await(this));
    }

    void postpone(Runnable check) {
        if (senders.tests().isEmpty()) {
            Summary.OF_RUN.report(List.of("Requests through MockMvc are not checked outside of a test, nor in one whose"
                    + " @TestExecutionListeners replace the default ones."));
        } else {
            senders.answerable().postpone(check);
        }
    }

    void give(List<String> found) {
        mismatches = found;
        if (senders.commonTarget() == null || senders.tests().stream().noneMatch(TestScope::isOpen)) {
            deliver(senders, found);
        }
        given.countDown();
        senders.tests().forEach(test -> test.stopAwaiting(this));
    }

    private boolean allAre(Mode mode, Senders some) {
        return some.tests().isEmpty()
                ? defaultMode == mode
                : some.tests().stream().allMatch(test -> test.modeOr(defaultMode) == mode);
    }

    private void deliver(Senders to, List<String> found) {
        if (found.isEmpty() || allAre(Mode.OFF, to)) {
            return;
        }
        List<String> lines = new ArrayList<>(found);
        if (to.tests().size() > 1) {
            lines.add("One of these sent it, while they ran in parallel: "
                    + to.tests().stream()
                            .map(TestScope::name)
                            .sorted()
                            .distinct()
                            .collect(joining(", ")) + ".");
        }
        // The sender may be a test that expects the mismatch, and nobody else should fail for that.
        TestScope blamed = to.tests().isEmpty() || !allAre(Mode.FAIL, to) ? null : to.answerable();
        if (blamed == null || !blamed.add(lines)) {
            Summary.OF_RUN.report(lines);
        }
    }
}
