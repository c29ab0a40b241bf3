package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;

/** What {@code java -jar} runs. */
public final class Main {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
        // Otherwise picocli loads these packages, for types of value that no flag has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(
                run(List.of(args), new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
    }

    /** Returns the exit code. With {@code --watch} it returns only once the thread is interrupted. */
    static int run(List<String> args, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(out, err);
        Diagnostics diagnostics = new Diagnostics();
        Arguments arguments = new Arguments(args, diagnostics);
        String information = Help.askedFor(arguments);
        if (information != null) {
            return terminal.print(information) ? SUCCESS : FAILURE;
        }
        if (arguments.has(Flag.COMPARE) || arguments.has(Flag.MARKDOWN)) {
            return new CompareCommand(arguments, diagnostics).run(terminal);
        }
        Request request = Request.of(arguments, diagnostics);
        if (diagnostics.hasErrors()) {
            diagnostics.all().forEach(terminal::report);
            terminal.tell("Run with --help for the options and examples.");
            return WRONG_USAGE;
        }
        if (arguments.has(Flag.WATCH)) {
            new Watcher(beforeRead -> Build.run(request, beforeRead), Thread::sleep, terminal).watch();
            return SUCCESS;
        }
        return Build.run(request, input -> {}).showOn(terminal) ? SUCCESS : FAILURE;
    }
}
