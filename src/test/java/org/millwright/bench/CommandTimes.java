package org.millwright.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Times whole commands through the launcher, and prints them as ratios to an empty Java program in the same run. */
public final class CommandTimes {
    private static final List<String> FITS =
            List.of("H7/s6", "H7/p6", "H7/r6", "H7/k6", "H7/n6", "H8/u8", "H7/g6", "H8/f7", "P7/h6", "H6/r5");
    private static final List<String> EMPTY = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            "target/test-classes",
            Empty.class.getName());

    private CommandTimes() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        Path results = folder.resolve("results.csv");
        Path fit = Files.writeString(
                folder.resolve("fit.yaml"),
                "kind: fit\ndiameter: 26\nfit: H7/s6\nrequired_interference: {min: 9, max: 44}\n");
        Path some = table(folder, 100_000);
        Path many = table(folder, 1_000_000);
        double[] cold = medians(15, "", List.of(EMPTY, check(fit), check("examples/rebushed-rod.yaml")));
        double[] rows = medians(
                3,
                "",
                List.of(
                        check(some, "--output", results),
                        check(some, "--output", folder.resolve("results.json")),
                        check(some, "--output", folder.resolve("results.xlsx"))));
        double small = medians(3, "-Xmx256m", List.of(check(some, "--output", results)))[0];
        double large = medians(1, "-Xmx256m", List.of(check(many, "--output", results)))[0];
        try (Stream<String> lines = Files.lines(results)) {
            if (lines.count() != 1_000_001) {
                throw new IllegalStateException("Rows were lost");
            }
        }
        System.out.printf(
                "Java %s, %s %s, %d cores.%n%n| Command | Seconds | Ratio | Target |%n|---|---|---|---|%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        print("Empty Java program", cold[0], cold[0], 0);
        print("Cold check of a fit", cold[1], cold[0], 8);
        print("Cold check of a measured press fit", cold[2], cold[0], 8);
        print("100,000 fit rows, CSV to CSV", rows[0], cold[0], 100);
        print("100,000 fit rows, CSV to JSON", rows[1], cold[0], 100);
        print("100,000 fit rows, CSV to XLSX", rows[2], cold[0], 100);
        print("1,000,000 rows in a 256 MB heap, against 100,000", large, small, 11);
    }

    /** Sizes, fits and windows at random, so that few rows are alike, and both verdicts are common. */
    private static Path table(Path folder, int rows) throws IOException {
        Path file = folder.resolve(rows + ".csv");
        Random random = new Random(286);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("part,kind,diameter,fit,required_interference.min,required_interference.max\n");
            for (int i = 0; i < rows; i++) {
                out.write("P" + i + ",fit," + (20 + random.nextInt(400)) / 2.0 + ","
                        + FITS.get(random.nextInt(FITS.size())) + "," + (20 - random.nextInt(100)) + ","
                        + (40 + random.nextInt(150)) + "\n");
            }
        }
        return file;
    }

    private static List<String> check(Object... arguments) {
        return Stream.concat(
                        Stream.of("./millwright", "check"),
                        Arrays.stream(arguments).map(String::valueOf))
                .toList();
    }

    /** The commands take turns, so that a change in the machine's load falls on all alike. */
    private static double[] medians(int runs, String options, List<List<String>> commands)
            throws IOException, InterruptedException {
        double[][] seconds = new double[commands.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < commands.size(); i++) {
                ProcessBuilder command = new ProcessBuilder(commands.get(i))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD);
                command.environment().put("MILLWRIGHT_OPTS", options);
                long start = System.nanoTime();
                int status = command.start().waitFor();
                seconds[i][run] = (System.nanoTime() - start) / 1e9;
                if (status > 1) {
                    throw new IllegalStateException(commands.get(i) + " ended with status " + status);
                }
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
                .toArray();
    }

    private static void print(String what, double seconds, double yardstick, int target) {
        double ratio = seconds / yardstick;
        String against = target == 0 ? "" : target + (ratio <= target ? "" : " (missed)");
        System.out.printf(Locale.ROOT, "| %s | %.3f | %.1f | %s |%n", what, seconds, ratio, against);
    }
}
