package dev.schematic.processor.testing;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.pack.Packer;
import dev.schematic.processor.pack.Unpacker;
import dev.schematic.processor.read.java.JavaReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SourceNotes;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.reuse.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.util.ElementFilter;

/**
 * Reads a project whole, and then again with only some pieces of the reading done anew and the others unpacked. The units
 * must be the same. And a piece that is now the first to need some result must depend on nothing more than it did when
 * another had worked that out: otherwise something remembers a result without a {@code Memo}.
 *
 * <p>The pieces are dealt into {@code -DpieceGroups} groups, and each group has one run.
 */
public final class RereadCheck extends EveryRoundProcessor {
    private static final int GROUPS = Integer.getInteger("pieceGroups", 2);
    private static final String EDITED = "edited";

    private final Options options;
    private final Set<String> roots = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();
    private int spared;

    private record Run(List<Unit> units, List<String> messages, List<Reading> readings, boolean sparedAny) {}

    public RereadCheck(Options options) {
        this.options = options;
    }

    public List<String> faults() {
        return faults;
    }

    /** How many runs took anything over. */
    public int runsSpared() {
        return spared;
    }

    @Override
    protected void onRound(RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements())
                .forEach(root -> roots.add(root.getQualifiedName().toString()));
        if (round.processingOver() && !round.errorRaised()) {
            Run whole = read(List.of());
            List<Object> stored =
                    Unpacker.unpack(Packer.pack(whole.readings(), null)).values();
            for (int group = 0; group < Math.min(GROUPS, stored.size()); group++) {
                List<Reading> earlier = new ArrayList<>();
                for (Object value : stored) {
                    Reading reading = (Reading) value;
                    earlier.add(earlier.size() % GROUPS == group ? outdated(reading) : reading);
                }
                compare(whole, read(earlier));
            }
        }
    }

    private static Reading outdated(Reading reading) {
        return new Reading(
                reading.key(),
                reading.input(),
                reading.result(),
                List.of(EDITED),
                reading.requests(),
                reading.reported());
    }

    private Run read(List<Reading> earlier) {
        JavaClasses classes =
                new JavaClasses(processingEnv, new Sources(processingEnv, roots), new SourceNotes(Map.of()));
        List<JavaClass> all = roots.stream()
                .flatMap(root -> ModelCapture.withNested(classes.find(root).element()))
                .map(classes::of)
                .toList();
        List<Site> carriers =
                all.stream().filter(Selection::isCarrier).map(Site::of).toList();
        // A compilation takes these before it reads.
        all.forEach(classes.notes()::of);
        Diagnostics diagnostics = new Diagnostics();
        classes.readings().begin(diagnostics);
        classes.readings().recall(earlier, Set.of(EDITED));
        Selection selection = new Selection(classes, carriers, type -> false, diagnostics);
        List<Unit> units = JavaReader.read(classes, selection, () -> all, options, diagnostics);
        return new Run(
                units,
                diagnostics.all().stream()
                        .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
                        .map(Diagnostic::tagged)
                        .toList(),
                classes.readings().all(),
                classes.readings().sparedAny());
    }

    private void compare(Run whole, Run again) {
        spared += again.sparedAny() ? 1 : 0;
        if (!again.units().equals(whole.units())) {
            faults.add("Other units: "
                    + again.units().stream()
                            .filter(unit -> !whole.units().contains(unit))
                            .map(Unit::id)
                            .toList());
        }
        if (!again.messages().containsAll(whole.messages())) {
            faults.add("Messages were lost: " + again.messages() + " in place of " + whole.messages());
        }
        Map<Reading.Key, Reading> first =
                whole.readings().stream().collect(Collectors.toMap(Reading::key, reading -> reading));
        for (Reading reading : again.readings()) {
            Reading before = first.get(reading.key());
            if (before != null && !before.classes().containsAll(reading.classes())) {
                faults.add(reading.key() + " depends on " + reading.classes() + ", not only on " + before.classes());
            }
            if (before != null && !before.requests().containsAll(reading.requests())) {
                faults.add(reading.key() + " asks for " + reading.requests() + ", not only for " + before.requests());
            }
        }
    }
}
