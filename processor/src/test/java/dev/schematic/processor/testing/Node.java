package dev.schematic.processor.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

final class Node extends Judge {
    private final boolean onTypeScript;

    Node(boolean onTypeScript) {
        this.onTypeScript = onTypeScript;
    }

    @Override
    String probeFile() {
        return "probe.mjs";
    }

    @Override
    String preamble(String module) {
        return "import * as out from '" + module + "'; import assert from 'node:assert/strict';";
    }

    @Override
    String valueProbe(String type, String value) {
        return "check(out." + type + ", " + value + ");";
    }

    @Override
    String existenceProbe(String type) {
        return "assert.equal(typeof out." + type + ".isRequired, 'function');";
    }

    @Override
    String isolate(String code, int line) {
        return "export async function probe" + line + "(check) { " + code + " }";
    }

    @Override
    List<Complaint> run(Workspace workspace, int caseCount) {
        List<Complaint> complaints = new ArrayList<>();
        if (onTypeScript) {
            complaints.addAll(Tsc.compile(workspace, "--noCheck --module nodenext"));
        }
        String runner = Workspace.TOOLS.resolve("run-probes.js").toString();
        for (JsonNode failure :
                workspace.node(runner, String.valueOf(caseCount)).json()) {
            complaints.add(new Complaint(
                    failure.get("file").asText(),
                    failure.get("line").asInt(),
                    failure.get("message").asText()));
        }
        return complaints;
    }
}
