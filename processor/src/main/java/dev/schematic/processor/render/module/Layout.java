package dev.schematic.processor.render.module;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which module each unit goes in. A module is known by its stem: its file's name without folder or extension. */
public final class Layout {
    /** The value of the option {@code split} that keeps a format in one file. */
    static final String WHOLE = "off";

    public static final String SHARED_STEM = "_shared";
    public static final String SCHEMAS_STEM = "_schemas";
    public static final String RESPONSES_STEM = "_responses";
    private static final String NO_PACKAGE = "_default";
    private static final int LONGEST_STEM = 120;
    private static final Set<String> WINDOWS_DEVICES = Set.of("aux", "con", "nul", "prn");

    private final boolean split;
    private final Map<String, String> stemsByUnit = new HashMap<>();

    Layout(Model model, String splitBy) {
        split = !splitBy.equals(WHOLE);
        if (!split) {
            return;
        }
        Map<String, List<Unit>> groups = new TreeMap<>();
        for (Unit unit : model.units()) {
            String own =
                    splitBy.equals("package") ? unit.name().namespace() : model.nameOf(DeclarationId.main(unit.id()));
            String group = own.isEmpty() ? NO_PACKAGE : own;
            groups.computeIfAbsent(group, name -> new ArrayList<>()).add(unit);
        }
        Set<String> taken = new HashSet<>(List.of(SHARED_STEM, SCHEMAS_STEM, RESPONSES_STEM));
        groups.forEach((group, units) -> {
            // Some file systems take User and USER for one name.
            String stem = Identifiers.firstFree(portable(group), "-", name -> taken.add(name.toLowerCase(Locale.ROOT)));
            units.forEach(unit -> stemsByUnit.put(unit.id(), stem));
        });
    }

    public boolean isSplit() {
        return split;
    }

    public String stemOf(String unit) {
        return stemsByUnit.getOrDefault(unit, "");
    }

    /** A name that any file system takes, whatever the locale. */
    private static String portable(String name) {
        StringBuilder stem = new StringBuilder(isWindowsDevice(name) ? "_" : "");
        for (int i = 0; i < name.length() && stem.length() < LONGEST_STEM; i++) {
            char c = name.charAt(i);
            stem.append(c < 0x80 ? String.valueOf(c) : "u" + Integer.toHexString(c));
        }
        return stem.toString();
    }

    private static boolean isWindowsDevice(String name) {
        String first = name.split("\\.", -1)[0].toLowerCase(Locale.ROOT);
        boolean port = first.length() == 4
                && (first.startsWith("com") || first.startsWith("lpt"))
                && Character.isDigit(first.charAt(3));
        return port || WINDOWS_DEVICES.contains(first);
    }
}
