package dev.schematic.processor.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The first place where two texts differ, for a reader who only needs to recognise the change. */
final class Diff {
    private static final int MOST_LINES = 8;

    private Diff() {}

    static String between(String before, String after) {
        List<String> old = before.lines().toList();
        List<String> fresh = after.lines().toList();
        int start = 0;
        while (start < old.size() && start < fresh.size() && old.get(start).equals(fresh.get(start))) {
            start++;
        }
        int sameAtEnd = 0;
        while (start + sameAtEnd < Math.min(old.size(), fresh.size())
                && old.get(old.size() - 1 - sameAtEnd).equals(fresh.get(fresh.size() - 1 - sameAtEnd))) {
            sameAtEnd++;
        }
        List<String> removed = old.subList(start, old.size() - sameAtEnd);
        List<String> added = fresh.subList(start, fresh.size() - sameAtEnd);
        List<String> lines = new ArrayList<>(List.of("@@ line " + (start + 1) + " @@"));
        if (start > 0) {
            lines.add("  " + old.get(start - 1));
        }
        addChanged("- ", removed, added, lines);
        addChanged("+ ", added, removed, lines);
        return String.join("\n", lines);
    }

    /** Lines that both sides have lie between two changes, unless nothing else differs. */
    private static void addChanged(String sign, List<String> side, List<String> otherSide, List<String> lines) {
        Set<String> shared = new HashSet<>(otherSide);
        boolean onlyMoved = shared.equals(new HashSet<>(side));
        List<String> changed = side.stream()
                .filter(line -> onlyMoved || !shared.contains(line))
                .toList();
        changed.stream().limit(MOST_LINES).forEach(line -> lines.add(sign + line));
        if (changed.size() > MOST_LINES) {
            lines.add(sign + "... and " + (changed.size() - MOST_LINES) + " more lines");
        }
    }
}
