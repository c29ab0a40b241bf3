package dev.schematic.processor.read.file.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shapeshifter's order of output: the reverse of a breadth-first walk in which each file waits for all its users. */
final class FileOrder {
    private FileOrder() {}

    /** @param files a file, and then those that were first reached through it */
    static List<SchematicFile> sort(List<SchematicFile> files) {
        Map<SchematicFile, Integer> waitingFor = new HashMap<>();
        for (SchematicFile file : files) {
            waitingFor.put(file, 0);
        }
        for (SchematicFile file : files) {
            for (SchematicFile used : file.references.values()) {
                waitingFor.computeIfPresent(used, (key, users) -> users + 1);
            }
        }
        List<SchematicFile> walk = new ArrayList<>();
        int next = 0;
        // After the first, a file is only left to start from where references form a cycle.
        for (SchematicFile start : files) {
            if (waitingFor.remove(start) != null) {
                walk.add(start);
            }
            for (; next < walk.size(); next++) {
                for (SchematicFile used : walk.get(next).references.values()) {
                    waitingFor.computeIfPresent(used, (key, users) -> users - 1);
                    if (waitingFor.remove(used, 0)) {
                        walk.add(used);
                    }
                }
            }
        }
        Collections.reverse(walk);
        return walk;
    }
}
