package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestExecutionListener;
import org.springframework.util.ClassUtils;

/** Fails each test for its own mismatches, on its own thread. Spring finds this class in {@code spring.factories}. */
public final class ContractTestListener implements TestExecutionListener {
    private static final String SCOPE = TestScope.class.getName();

    private final Map<Class<?>, TestScope> classes = new ConcurrentHashMap<>();

    @Override
    public void beforeTestClass(TestContext test) {
        StandaloneHook.install();
        Class<?> testClass = test.getTestClass();
        if (ContractContextCustomizers.hasServer(testClass)) {
            ClientObserver.install();
        }
        classes.put(testClass, TestScope.open(testClass.getSimpleName(), Modes.of(testClass), null, null));
    }

    @Override
    public void beforeTestMethod(TestContext test) {
        ApplicationContext context = test.hasApplicationContext() ? test.getApplicationContext() : null;
        new RunningTest(test.getTestClass(), test.getTestMethod(), context == null ? null : context.getEnvironment())
                .start();
        if (context == null || !context.containsBean(ContextWatch.BEAN_NAME)) {
            return;
        }
        ContextWatch watch = context.getBean(ContextWatch.BEAN_NAME, ContextWatch.class);
        Class<?> testClass = test.getTestClass();
        String name = testClass.getSimpleName() + "." + test.getTestMethod().getName();
        Mode defaultMode = Modes.of(context.getEnvironment());
        TestScope scope =
                TestScope.open(name, Modes.of(testClass, test.getTestMethod()), classes.get(testClass), watch);
        test.setAttribute(SCOPE, scope);

        Mode mode = scope.modeOr(defaultMode);
        List<String> problems = mode == Mode.OFF ? List.of() : watch.problemsFor(name, mode);
        if (mode == Mode.FAIL) {
            scope.add(problems);
        } else {
            Summary.OF_RUN.report(problems);
        }
    }

    /** TestNG takes what {@link #afterTestMethod} throws for a fault of the set-up, and skips the tests that follow. */
    @Override
    public void afterTestExecution(TestContext test) throws InterruptedException {
        if (ClassUtils.getAllInterfacesForClassAsSet(test.getTestClass()).stream()
                .anyMatch(implemented -> implemented.getName().equals("org.testng.IHookable"))) {
            close((TestScope) test.removeAttribute(SCOPE));
        }
    }

    @Override
    public void afterTestMethod(TestContext test) throws InterruptedException {
        RunningTest.end();
        close((TestScope) test.removeAttribute(SCOPE));
    }

    @Override
    public void afterTestClass(TestContext test) throws InterruptedException {
        close(classes.remove(test.getTestClass()));
    }

    private static void close(@Nullable TestScope scope) throws InterruptedException {
        List<String> problems = scope == null ? List.of() : scope.close();
        if (!problems.isEmpty()) {
            AssertionError failure = new AssertionError(String.join("\n", problems));
            // Where it was thrown says nothing about the cause.
            failure.setStackTrace(new StackTraceElement[0]);
            throw failure;
        }
    }
}
