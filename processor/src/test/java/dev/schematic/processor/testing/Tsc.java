package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.mark.GeneratedMark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

final class Tsc extends TypeChecker {
    static final String STRICTEST = " --exactOptionalPropertyTypes --noUncheckedIndexedAccess";

    private static final Pattern ERROR = Pattern.compile("(?:(.+)\\((\\d+),\\d+\\): )?error (TS\\d+: .*)");

    private final boolean erasableOnly;

    Tsc(boolean erasableOnly) {
        this.erasableOnly = erasableOnly;
    }

    @Override
    String probeFile() {
        return "probe.ts";
    }

    @Override
    List<Complaint> run(Workspace workspace, int caseCount) {
        String checks = "--noEmit --strict --verbatimModuleSyntax --noUnusedLocals --noUnusedParameters"
                + (erasableOnly ? " --erasableSyntaxOnly" : "");
        List<Complaint> bundler = compile(workspace, checks + " --module esnext --moduleResolution bundler");
        List<Complaint> complaints = new ArrayList<>(bundler);
        // The strictest flags are a promise about our files alone, so probes need not pass them.
        for (Complaint complaint : compile(workspace, checks + STRICTEST + " --module nodenext")) {
            boolean ours = GeneratedMark.isOn(workspace.root().resolve(complaint.file()));
            if ((ours || complaint.file().isEmpty()) && !bundler.contains(complaint)) {
                complaints.add(complaint);
            }
        }
        return complaints;
    }

    /** Compiles all the TypeScript in the workspace. */
    static List<Complaint> compile(Workspace workspace, String flags) {
        workspace.write("tsconfig.json", """
                { "compilerOptions": { "target": "es2022", "lib": ["es2022", "dom"], "types": [], "skipLibCheck": true } }
                """);
        Workspace.Outcome outcome =
                workspace.node(("node_modules/typescript/bin/tsc --pretty false " + flags).split(" "));
        List<Complaint> complaints = new ArrayList<>();
        for (String line : outcome.output().lines().toList()) {
            Matcher error = ERROR.matcher(line);
            if (error.matches()) {
                boolean placed = error.group(1) != null;
                complaints.add(new Complaint(
                        placed ? error.group(1) : "", placed ? Integer.parseInt(error.group(2)) : 0, error.group(3)));
            }
        }
        assertWithMessage(outcome.toString()).that(outcome.exitCode() == 0).isEqualTo(complaints.isEmpty());
        return complaints;
    }
}
