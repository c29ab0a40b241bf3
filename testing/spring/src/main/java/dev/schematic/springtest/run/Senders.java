package dev.schematic.springtest.run;

import dev.schematic.springtest.web.Arrival;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tests that may have sent a request: mostly one, several where parallel tests cannot be told apart, and none
 * outside of any test class.
 *
 * @param commonTarget what they have asked for, where that has not been enough to tell tests apart
 */
record Senders(List<TestScope> tests, @Nullable String commonTarget) {
    static Senders of(@Nullable Arrival arrival, Object context) {
        String id = arrival == null ? null : arrival.sender();
        TestScope known = arrival == null ? TestScope.ofThisThread() : id == null ? null : TestScope.withId(id);
        List<TestScope> open = known != null
                ? List.of(known)
                : TestScope.allOpen().stream()
                        .filter(scope -> scope.isTestOf(context) || scope.isClass())
                        .toList();
        if (arrival != null) {
            List<TestScope> asking = open.stream()
                    .filter(scope -> scope.expects(arrival.target()))
                    .toList();
            if (asking.size() == 1) {
                asking.get(0).arrived(arrival.target());
                // If this is its own answer, an earlier one that it shared with others was not.
                return new Senders(asking, asking.get(0).shares(arrival.target()) ? arrival.target() : null);
            } else if (!asking.isEmpty()) {
                return new Senders(asking, arrival.target());
            }
        }
        List<TestScope> tests = open.stream().filter(scope -> !scope.isClass()).toList();
        return new Senders(tests.isEmpty() ? open : tests, null);
    }

    /** The one, or else the class that has most of them. There must be some. */
    TestScope answerable() {
        if (tests.size() == 1) {
            return tests.get(0);
        }
        List<TestScope> classes = tests.stream().map(TestScope::testClass).toList();
        return Collections.max(classes, Comparator.comparingInt(each -> Collections.frequency(classes, each)));
    }
}
