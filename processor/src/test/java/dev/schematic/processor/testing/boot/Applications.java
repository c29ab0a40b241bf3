package dev.schematic.processor.testing.boot;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.testing.Workspace;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds, runs and judges the selected applications, with one JVM for each version of Boot and one tsc for all. */
public final class Applications {
    /** Marks the tests that use them, which the build runs in one JVM. */
    public static final String TAG = "applications";

    private static final Pattern COMPLAINT =
            Pattern.compile("(?m)^(?:([^/\\s]+)/(\\S+)\\((\\d+),\\d+\\): )?error TS.*(?:\\n .*)*");

    private static Workspace workspace;
    private static List<BuiltApplication> built;

    private Applications() {}

    /** They are compiled once for all tests, and stay in {@code target/judged}. */
    public static synchronized List<BuiltApplication> built() throws IOException, InterruptedException {
        if (built == null) {
            List<Application> selected = Application.selected();
            Libraries.resolve(selected.stream()
                    .flatMap(application -> Stream.of(
                            Libraries.of(application),
                            Libraries.processorsOf(application),
                            KotlinBuild.compilerOf(application)))
                    .toList());
            workspace = new Workspace();
            built = selected.parallelStream().map(Applications::build).toList();
        }
        return built;
    }

    /** What is wrong with each. */
    public static Map<BuiltApplication, List<String>> judge()
            throws IOException, InterruptedException, URISyntaxException {
        Map<BuiltApplication, List<String>> faults = new LinkedHashMap<>();
        built().forEach(application -> faults.put(application, ExpectedMessages.faultsOf(application)));
        List<BuiltApplication> running =
                built.stream().filter(BuiltApplication::runs).toList();
        if (running.isEmpty()) {
            return faults;
        }
        tsc(running, List.of("use.ts"), "--noCheck", "--sourceMap");
        run(running);
        for (BuiltApplication application : running) {
            String verdict = Files.readString(application.root().resolve(BootHost.VERDICT));
            if (!verdict.isEmpty()) {
                faults.get(application).add(verdict);
            }
        }
        Matcher complaint = COMPLAINT.matcher(tsc(running, List.of("use.ts", "results.ts"), "--noEmit"));
        while (complaint.find()) {
            BuiltApplication culprit = running.stream()
                    .filter(application -> application.application().name().equals(complaint.group(1)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(complaint.group()));
            String line = Files.readAllLines(culprit.root().resolve(complaint.group(2)))
                    .get(Integer.parseInt(complaint.group(3)) - 1);
            faults.get(culprit).add(complaint.group() + "\n    " + line.strip());
        }
        return faults;
    }

    private static BuiltApplication build(Application application) {
        try {
            return BuiltApplication.build(application, workspace.root().resolve(application.name()));
        } catch (IOException | URISyntaxException | RuntimeException e) {
            throw new AssertionError(application.name() + ": " + e, e);
        }
    }

    private static void run(List<BuiltApplication> applications)
            throws IOException, InterruptedException, URISyntaxException {
        Map<Path, Process> hostsByLog = new LinkedHashMap<>();
        try {
            for (Boot boot : Boot.values()) {
                List<BuiltApplication> own = applications.stream()
                        .filter(one -> one.application().boot() == boot)
                        .toList();
                Path log = workspace.root().resolve("boot" + boot.major() + ".log");
                hostsByLog.put(
                        log,
                        hostOf(own)
                                .redirectErrorStream(true)
                                .redirectOutput(log.toFile())
                                .start());
            }
            for (Map.Entry<Path, Process> host : hostsByLog.entrySet()) {
                boolean ended = host.getValue().waitFor(15, TimeUnit.MINUTES)
                        && host.getValue().exitValue() == 0;
                assertWithMessage(Files.readString(host.getKey())).that(ended).isTrue();
            }
        } finally {
            hostsByLog.values().forEach(Process::destroyForcibly);
        }
    }

    private static ProcessBuilder hostOf(List<BuiltApplication> applications) throws IOException, URISyntaxException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms256m",
                "-Duser.timezone=UTC",
                "-Djava.io.tmpdir=" + Files.createDirectories(workspace.root().resolve("tmp")),
                "-cp",
                BuiltApplication.locationOf(BootHost.class).toString(),
                BootHost.class.getName()));
        for (BuiltApplication one : applications) {
            List<String> launch = new ArrayList<>(
                    List.of(Libraries.of(one.application()).listing().toString()));
            launch.addAll(one.application().header("arguments"));
            Files.write(one.root().resolve(BootHost.LAUNCH), launch);
            Files.writeString(one.root().resolve("results.ts"), "");
            command.add(one.root().toString());
        }
        return new ProcessBuilder(command).directory(workspace.root().toFile());
    }

    private static String tsc(List<BuiltApplication> applications, List<String> names, String... flags) {
        String files = applications.stream()
                .flatMap(one ->
                        names.stream().map(name -> '"' + one.application().name() + "/" + name + '"'))
                .collect(Collectors.joining(", "));
        workspace.write("tsconfig.json", """
                { "files": [%s], "compilerOptions": { "strict": true, "target": "es2022", "module": "nodenext",
                  "lib": ["es2022", "dom"], "types": [], "skipLibCheck": true, "pretty": false } }
                """.formatted(files));
        Workspace.Outcome outcome =
                workspace.node(Stream.concat(Stream.of("node_modules/typescript/bin/tsc"), Stream.of(flags))
                        .toArray(String[]::new));
        assertWithMessage(outcome.toString())
                .that(outcome.exitCode() == 0
                        || COMPLAINT.matcher(outcome.output()).find())
                .isTrue();
        return outcome.output();
    }
}
