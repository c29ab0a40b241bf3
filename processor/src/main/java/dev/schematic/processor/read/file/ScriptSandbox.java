package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.ScriptableObject;

/**
 * Runs a script with no access to Java, and stops it at a limit.
 *
 * <p>Rhino counts steps, but not those inside a built-in function such as {@code fill}. So the script gets a thread of
 * its own, whose time and memory the caller watches, and which the caller can leave behind.
 */
final class ScriptSandbox extends ContextFactory {
    private static final int STEPS_BETWEEN_CHECKS = 1_000;
    private static final int MILLIS_BETWEEN_CHECKS = 25;
    /** The classes that measure a thread are slow to load, and few scripts run long enough to need them. */
    private static final int UNMEASURED_MILLIS = 500;

    private static final long STACK_BYTES = 16L << 20;
    private static final List<String> RHINO_ONLY = List.of("Continuation", "JavaException", "Script");

    private final Origin script;
    private final HeapGuard heap = new HeapGuard();
    private long steps;
    private volatile boolean abandoned;
    private volatile @Nullable Node result;
    private volatile @Nullable Throwable failure;

    /** Rhino lets a script catch or outlive any exception, but not an Error. */
    static final class Stop extends Error {
        private static final long serialVersionUID = 1;

        Stop(UnreadableFileException reason) {
            super(null, reason, false, false);
        }
    }

    private ScriptSandbox(Origin script) {
        this.script = script;
    }

    /** Does the work on a thread that has entered a Rhino context. */
    static Node run(Origin script, Function<ScriptSandbox, Node> work) {
        ScriptSandbox sandbox = new ScriptSandbox(script);
        Thread thread = new Thread(null, () -> sandbox.perform(work), "schematic-script", STACK_BYTES);
        // Rhino finds its regular expressions as a service, which the compiler's own loader cannot see.
        thread.setContextClassLoader(ScriptSandbox.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
        try {
            sandbox.watch(thread);
        } finally {
            sandbox.abandoned = true;
        }
        return sandbox.outcome();
    }

    /** JavaScript's own built-ins, and a console that prints nothing, since standard output is for the result. */
    static ScriptableObject newGlobalScope(Context context) {
        ScriptableObject scope = context.initSafeStandardObjects();
        RHINO_ONLY.forEach(scope::delete);
        context.evaluateString(
                scope, "var console = { log() {}, info() {}, debug() {}, warn() {}, error() {} };", "", 1, null);
        return scope;
    }

    /** Ends a thread that was left behind, before it touches what the caller has gone on with. */
    void stopIfAbandoned() {
        if (abandoned) {
            throw new Stop(FileLimit.SCRIPT_SECONDS.exceeded(script));
        }
    }

    @Override
    protected Context makeContext() {
        Context context = super.makeContext();
        context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
        context.setInterpretedMode(true);
        context.setLocale(Locale.ROOT);
        context.setTimeZone(TimeZone.getTimeZone("UTC"));
        context.setClassShutter(className -> false);
        context.setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
        context.setMaximumInterpreterStackDepth(FileLimit.SCRIPT_CALLS.most());
        return context;
    }

    @Override
    protected boolean hasFeature(Context context, int feature) {
        return feature != Context.FEATURE_E4X && super.hasFeature(context, feature);
    }

    @Override
    protected void observeInstructionCount(Context context, int count) {
        stopIfAbandoned();
        steps += count;
        if (steps > FileLimit.SCRIPT_STEPS.most()) {
            throw new Stop(FileLimit.SCRIPT_STEPS.exceeded(script));
        } else if (heap.isRunningOut()) {
            throw new Stop(FileLimit.outOfMemory(script));
        }
    }

    private void perform(Function<ScriptSandbox, Node> work) {
        try {
            result = call(context -> work.apply(this));
        } catch (RuntimeException | Error e) {
            failure = e instanceof Stop ? e.getCause() : e;
        }
    }

    private void watch(Thread thread) {
        try {
            thread.join(MILLIS_BETWEEN_CHECKS);
            for (long waited = MILLIS_BETWEEN_CHECKS; thread.isAlive(); waited += MILLIS_BETWEEN_CHECKS) {
                checkUsage(thread, waited);
                thread.join(MILLIS_BETWEEN_CHECKS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnreadableFileException(
                    Tag.SCRIPT, script, "The run was interrupted before the script ended. Start it again.");
        }
    }

    /** Processor time, where the JVM tells it, so that a busy machine does not fail a sound script. */
    private void checkUsage(Thread thread, long waitedMillis) {
        if (heap.isRunningOut()) {
            throw FileLimit.outOfMemory(script);
        } else if (waitedMillis < UNMEASURED_MILLIS) {
            return;
        }
        long millis = waitedMillis;
        if (ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads && threads.isThreadCpuTimeEnabled()) {
            FileLimit.SCRIPT_MEMORY.check(threads.getThreadAllocatedBytes(thread.getId()) >> 20, script);
            millis = TimeUnit.NANOSECONDS.toMillis(threads.getThreadCpuTime(thread.getId()));
        }
        if (millis > TimeUnit.SECONDS.toMillis(FileLimit.SCRIPT_SECONDS.most())) {
            throw FileLimit.SCRIPT_SECONDS.exceeded(script);
        }
    }

    private Node outcome() {
        Throwable thrown = failure;
        if (thrown == null) {
            return requireNonNull(result);
        } else if (thrown instanceof UnreadableFileException refusal) {
            throw refusal;
        } else if (thrown instanceof StackOverflowError) {
            throw FileLimit.SCRIPT_CALLS.exceeded(script);
        } else if (thrown instanceof OutOfMemoryError) {
            throw FileLimit.outOfMemory(script);
        }
        throw new UnreadableFileException(
                Tag.SCRIPT,
                script,
                "The script cannot be run: " + Source.sentence(thrown.toString())
                        + " Simplify it, or write it as JSON.");
    }
}
