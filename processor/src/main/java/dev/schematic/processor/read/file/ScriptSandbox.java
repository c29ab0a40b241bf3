package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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
    private final long heapAtStart = usedHeap();
    private long steps;
    private volatile boolean abandoned;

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
    static Node run(Origin script, Supplier<Node> work) {
        ScriptSandbox sandbox = new ScriptSandbox(script);
        FutureTask<Node> task = new FutureTask<>(() -> sandbox.call(context -> work.get()));
        Thread thread = new Thread(null, task, "schematic-script", STACK_BYTES);
        // Rhino finds its regular expressions as a service, which the compiler's own loader cannot see.
        thread.setContextClassLoader(ScriptSandbox.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
        try {
            sandbox.watch(thread);
            return task.get();
        } catch (ExecutionException e) {
            throw sandbox.explain(requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnreadableFileException(
                    Tag.SCRIPT, script, "The run was interrupted before the script ended. Start it again.");
        } finally {
            sandbox.abandoned = true;
        }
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
        } else if (isHeapRunningOut()) {
            throw new Stop(FileLimit.outOfMemory(script));
        }
    }

    private void watch(Thread thread) throws InterruptedException {
        thread.join(MILLIS_BETWEEN_CHECKS);
        for (long waited = MILLIS_BETWEEN_CHECKS; thread.isAlive(); waited += MILLIS_BETWEEN_CHECKS) {
            checkUsage(thread, waited);
            thread.join(MILLIS_BETWEEN_CHECKS);
        }
    }

    /** Processor time, where the JVM tells it, so that a busy machine does not fail a sound script. */
    private void checkUsage(Thread thread, long waitedMillis) {
        if (isHeapRunningOut()) {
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

    /**
     * Whether over half of the room that there was has gone, to more than garbage. This notices it while there is still room
     * to say so, and before other threads suffer.
     */
    private boolean isHeapRunningOut() {
        long room = Runtime.getRuntime().maxMemory() - heapAtStart;
        if (usedHeap() - heapAtStart < room / 3 * 2) {
            return false;
        }
        Runtime.getRuntime().gc();
        return usedHeap() - heapAtStart > room / 2;
    }

    private static long usedHeap() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private UnreadableFileException explain(Throwable thrown) {
        if ((thrown instanceof Stop ? thrown.getCause() : thrown) instanceof UnreadableFileException refusal) {
            return refusal;
        } else if (thrown instanceof StackOverflowError) {
            return FileLimit.SCRIPT_CALLS.exceeded(script);
        } else if (thrown instanceof OutOfMemoryError) {
            return FileLimit.outOfMemory(script);
        }
        String problem = "The script cannot be run: " + Source.sentence(thrown.toString());
        return new UnreadableFileException(Tag.SCRIPT, script, problem + " Simplify it, or write it as JSON.");
    }
}
