package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Collects cases, and then has one start of a real tool judge them all.
 *
 * <pre>{@code
 * Judge tsc = Judge.tsc();
 * tsc.add("a record", files).accepts("UserInterface", "{ id: 1 }").rejects("UserInterface", "{ id: 'a' }");
 * tsc.verify();
 * }</pre>
 *
 * <p>Any complaint about a generated file fails the test too. The files stay in {@code target/judged} after a failure.
 */
public abstract class Judge {
    private final List<Case> cases = new ArrayList<>();

    Judge() {}

    /** The TypeScript compiler, with all the checks that the default output promises to pass, under both resolutions. */
    public static Judge tsc() {
        return new Tsc(true);
    }

    /** The same without {@code erasableSyntaxOnly}, which forbids enums. */
    public static Judge tscAllowingEnums() {
        return new Tsc(false);
    }

    public static Judge flow() {
        return new Flow();
    }

    /** Node runs the JavaScript. The values of a case go to the real prop-types. */
    public static Judge node() {
        return new Node(false);
    }

    /** Node runs what tsc makes of the TypeScript. */
    public static Judge nodeOnTypeScript() {
        return new Node(true);
    }

    /** Adds a folder of files, whose {@code schematics.js} or {@code schematics.ts} is under test. */
    public final Case add(String name, List<GeneratedFile> files) {
        Case added = new Case(name, files, this);
        cases.add(added);
        return added;
    }

    /** Fails with every verdict that was not the expected one. */
    public final void verify() {
        assertWithMessage("cases").that(cases).isNotEmpty();
        Workspace workspace = new Workspace();
        for (int i = 0; i < cases.size(); i++) {
            for (GeneratedFile file : cases.get(i).files()) {
                workspace.write(i + "/" + file.path(), file.text());
            }
            workspace.write(i + "/" + probeFile(), probeText(cases.get(i)));
        }
        List<String> surprises = surprises(run(workspace, cases.size()));
        assertWithMessage("Unexpected verdicts on the files in %s", workspace.root())
                .that(String.join("\n", surprises))
                .isEmpty();
        workspace.delete();
    }

    /**
     * What a tool objects to.
     *
     * @param file its path in the workspace, which starts with the number of its case
     */
    record Complaint(String file, int line, String message) {}

    abstract String probeFile();

    /** The first line of the probe file, which imports the module under test as {@code out}. */
    abstract String preamble(String module);

    /** Code that fails unless the value is of the exported type. */
    abstract String valueProbe(String type, String value);

    /** Code that fails unless the type is exported, so that a misspelt name does not count as a rejection. */
    abstract String existenceProbe(String type);

    /** Makes one line of the probe file, whose names are its own, from the code of a probe. */
    abstract String isolate(String code, int line);

    abstract List<Complaint> run(Workspace workspace, int caseCount);

    private String probeText(Case tested) {
        List<String> lines = new ArrayList<>(List.of(preamble(tested.module())));
        for (Case.Probe probe : tested.probes()) {
            lines.add(isolate(probe.code().replace('\n', ' '), lines.size() + 1));
        }
        return String.join("\n", lines) + "\n";
    }

    private List<String> surprises(List<Complaint> complaints) {
        List<String> surprises = new ArrayList<>();
        Set<Case.Probe> refused = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Complaint complaint : complaints) {
            String[] steps = complaint.file().split("/", 2);
            Case tested = steps[0].matches("\\d+") ? cases.get(Integer.parseInt(steps[0])) : null;
            boolean onProbe = tested != null && steps[1].equals(probeFile()) && complaint.line() > 1;
            Case.Probe probe = onProbe ? tested.probes().get(complaint.line() - 2) : null;
            if (probe != null && !probe.passes()) {
                refused.add(probe);
            } else {
                String subject = probe != null ? probe.code() : complaint.file() + ":" + complaint.line();
                surprises.add((tested == null ? "" : tested.name() + ": ") + subject + ": " + complaint.message());
            }
        }
        for (Case tested : cases) {
            for (Case.Probe probe : tested.probes()) {
                if (!probe.passes() && !refused.contains(probe)) {
                    surprises.add(tested.name() + ": passed, but is wrong: " + probe.code());
                }
            }
        }
        return surprises;
    }
}
