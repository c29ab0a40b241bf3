package dev.schematic.processor.read.file;

/** Notices that the heap is filling up while there is still room to say so, and before other threads suffer. */
final class HeapGuard {
    private final Runtime runtime = Runtime.getRuntime();
    private final long usedAtStart = used();
    private final long room = runtime.maxMemory() - usedAtStart;

    /** Whether over half of the room that there was has gone, to more than garbage. */
    boolean isRunningOut() {
        if (used() - usedAtStart < room / 3 * 2) {
            return false;
        }
        runtime.gc();
        return used() - usedAtStart > room / 2;
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
