package dev.schematic.springtest.run;

import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestResult;

/** Follows a run of TestNG, which finds this class as a service. */
public final class TestNgRun implements IExecutionListener, IInvokedMethodListener {
    @Override
    public void onExecutionStart() {
        StandaloneHook.install();
    }

    @Override
    public void beforeInvocation(IInvokedMethod invoked, ITestResult result) {
        if (invoked.isTestMethod()) {
            new RunningTest(
                            result.getTestClass().getRealClass(),
                            invoked.getTestMethod().getConstructorOrMethod().getMethod(),
                            null)
                    .start();
        }
    }

    @Override
    public void afterInvocation(IInvokedMethod invoked, ITestResult result) {
        if (invoked.isTestMethod()) {
            RunningTest.end();
        }
    }
}
