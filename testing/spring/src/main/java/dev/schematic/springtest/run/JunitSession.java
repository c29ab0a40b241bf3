package dev.schematic.springtest.run;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Follows a run on the JUnit Platform, which finds this class as a service. */
public final class JunitSession implements LauncherSessionListener, TestExecutionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
        StandaloneHook.install();
        session.getLauncher().registerTestExecutionListeners(this);
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof MethodSource source) {
            try {
                new RunningTest(source.getJavaClass(), source.getJavaMethod(), null).start();
            } catch (RuntimeException noSuchMethod) {
                // Some engines name their tests as methods that do not exist.
                RunningTest.end();
            }
        }
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.getSource().orElse(null) instanceof MethodSource) {
            RunningTest.end();
        }
    }

    /** The summary is printed while the build tool still listens. */
    @Override
    public void launcherSessionClosed(LauncherSession session) {
        Summary.OF_RUN.print();
    }
}
