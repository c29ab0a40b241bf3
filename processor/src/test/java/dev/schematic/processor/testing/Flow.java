package dev.schematic.processor.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class Flow extends TypeChecker {
    @Override
    String probeFile() {
        return "probe.js";
    }

    @Override
    String preamble(String module) {
        return "/* @flow */ " + super.preamble(module);
    }

    @Override
    List<Complaint> run(Workspace workspace, int caseCount) {
        // Flow would follow the link to node_modules and read all that is there.
        Path flow = Workspace.TOOLS.resolve("node_modules/flow-bin/cli.js");
        workspace.unlinkPackages();
        workspace.write(".flowconfig", "[options]\nserver.max_workers=1\n");
        workspace.write("flow-typed/packages.js", """
                declare module 'prop-types' { declare module.exports: any; }
                declare module 'shapeshifter' { declare module.exports: any; }
                """);
        Workspace.Outcome outcome = workspace.node(
                flow.toString(),
                "full-check",
                "--json",
                "--strip-root",
                "--show-all-errors",
                "--temp-dir",
                workspace.root().resolve(".flow").toString());
        List<Complaint> complaints = new ArrayList<>();
        for (JsonNode error : outcome.json().required("errors")) {
            JsonNode first = error.get("message").get(0);
            complaints.add(new Complaint(
                    first.get("path").asText(),
                    first.get("line").asInt(),
                    first.get("descr").asText()));
        }
        return complaints;
    }
}
