package dev.schematic.processor.testing.boot;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds what the compiler said against what an application's comments expect. */
final class ExpectedMessages {
    private static final Pattern MARK = Pattern.compile("(?://|#) (warning|error) ([a-z-]+): (.+)$");

    private ExpectedMessages() {}

    static List<String> faultsOf(BuiltApplication built) {
        Application application = built.application();
        List<String> unexpected = new ArrayList<>(built.result().messages());
        List<String> faults = new ArrayList<>();
        for (String path : application.files()) {
            List<String> lines = application.text(path).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher mark = MARK.matcher(lines.get(i));
                String place = path.substring(path.lastIndexOf('/') + 1) + ":" + (i + 1) + ":";
                if (mark.find()) {
                    List<String> parts =
                            List.of(place, mark.group(1) + ": ", "[schematic:" + mark.group(2) + "]", mark.group(3));
                    unexpected.stream()
                            .filter(message -> parts.stream().allMatch(message::contains))
                            .findFirst()
                            .ifPresentOrElse(
                                    unexpected::remove, () -> faults.add("Not said: " + String.join(" ", parts)));
                }
            }
        }
        for (String word : application.header("warns")) {
            if (built.result().messages().stream().noneMatch(message -> isWarningOf(word, message))) {
                faults.add("No warning names " + word);
            }
            unexpected.removeIf(message -> isWarningOf(word, message));
        }
        unexpected.forEach(message -> faults.add("Not expected: " + message));
        return faults;
    }

    private static boolean isWarningOf(String word, String message) {
        return message.contains("warning: [schematic:") && message.contains(word);
    }
}
