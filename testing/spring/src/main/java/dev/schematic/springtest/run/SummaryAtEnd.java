package dev.schematic.springtest.run;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Prints the summary while the build tool still listens. JUnit finds this class as a service. */
public final class SummaryAtEnd implements LauncherSessionListener {
    @Override
    public void launcherSessionClosed(LauncherSession session) {
        Summary.OF_RUN.print();
    }
}
