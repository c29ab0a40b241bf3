package dev.schematic.springtest.run;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.springtest.ContractCheck.Mode;
import dev.schematic.springtest.web.Arrival;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The orders of events among parallel tests that a real server cannot be made to keep to. */
class VerdictTest {
    private static final List<String> LIE = List.of("a lie");

    private final Object context = new Object();
    private final TestScope testClass = TestScope.open("Books", null, null, null);
    private final TestScope first = TestScope.open("first", null, testClass, context);
    private final TestScope second = TestScope.open("second", null, testClass, context);

    @AfterEach
    void closeAll() throws InterruptedException {
        for (TestScope scope : TestScope.allOpen()) {
            scope.close();
        }
    }

    private Verdict arrive(String target) {
        return Verdict.awaitedBy(Senders.of(new Arrival(target, null), context), Mode.FAIL);
    }

    @Test
    void twoThatAskForTheSameAndGetTheSameLieBothFail() throws InterruptedException {
        first.expect("/a");
        second.expect("/a");
        arrive("/a").give(LIE);
        arrive("/a").give(LIE);

        assertThat(first.close()).isEqualTo(LIE);
        assertThat(second.close()).isEqualTo(LIE);
        assertThat(testClass.close()).isEmpty();
    }

    @Test
    void whereOnlyOneOfThemGetsItNeitherFailsButTheirClassDoes() throws InterruptedException {
        first.expect("/a");
        second.expect("/a");
        arrive("/a").give(LIE);
        arrive("/a").give(List.of());

        assertThat(first.close()).isEmpty();
        assertThat(second.close()).isEmpty();
        assertThat(testClass.close())
                .containsExactly("a lie", "One of these sent it, while they ran in parallel: first, second.");
    }

    @Test
    void aTestWhoseOwnAnswerComesLaterDoesNotGetTheEarlierOne() throws InterruptedException {
        first.expect("/a");
        second.expect("/a");
        arrive("/a").give(LIE);
        assertThat(first.close()).isEqualTo(LIE);
        arrive("/a").give(List.of());

        assertThat(second.close()).isEmpty();
    }

    @Test
    void aRequestThatHasArrivedIsNoLongerExpected() throws InterruptedException {
        first.expect("/a");
        arrive("/a").give(List.of());
        second.expect("/a");
        arrive("/a").give(LIE);

        assertThat(first.close()).isEmpty();
        assertThat(second.close()).isEqualTo(LIE);
    }

    @Test
    void aTestOfAnotherContextIsNoSender() throws InterruptedException {
        TestScope elsewhere = TestScope.open("elsewhere", null, testClass, new Object());
        second.close();
        arrive("/a").give(LIE);

        assertThat(elsewhere.close()).isEmpty();
        assertThat(first.close()).isEqualTo(LIE);
    }

    @Test
    void aTestWaitsForAnAnswerThatItsClientAlreadyHas() throws InterruptedException {
        first.expect("/a");
        Verdict verdict = arrive("/a");
        verdict.isDue();
        Thread test = Thread.currentThread();
        Thread server = new Thread(() -> {
            while (test.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            verdict.give(LIE);
        });
        server.setDaemon(true);
        server.start();

        assertThat(first.close()).isEqualTo(LIE);
    }

    @Test
    void anAnswerAfterItsTestGoesToTheClass() throws InterruptedException {
        first.expect("/a");
        Verdict verdict = arrive("/a");
        assertThat(first.close()).isEmpty();
        verdict.give(LIE);

        assertThat(second.close()).isEmpty();
        assertThat(testClass.close()).isEqualTo(LIE);
    }
}
