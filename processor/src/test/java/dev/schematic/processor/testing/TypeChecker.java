package dev.schematic.processor.testing;

/** What TypeScript and Flow share: a probe is a function that has to compile. */
abstract class TypeChecker extends Judge {
    @Override
    String preamble(String module) {
        return "import * as out from '" + module + "'; void out;";
    }

    @Override
    final String valueProbe(String type, String value) {
        return "const value: out." + type + " = " + value + "; void value;";
    }

    @Override
    final String existenceProbe(String type) {
        return "void ((value: out." + type + ") => value);";
    }

    @Override
    final String isolate(String code, int line) {
        return "export async function probe" + line + "(): Promise<void> { " + code + " }";
    }
}
