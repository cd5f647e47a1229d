package org.millwright.bench;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks that match a pattern, and prints them as a table. JMH's own log goes to a file. */
public final class WarmTimes {
    private WarmTimes() {}

    public static void main(String[] args) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(args[0])
                        .forks(1)
                        .warmupIterations(5)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .output("target/jmh.log")
                        .build())
                .run();
        System.out.printf("%n| Benchmark | Mean | Error (99.9 %%) | Unit |%n|---|---|---|---|%n");
        for (RunResult run : results) {
            Result<?> result = run.getPrimaryResult();
            String name = run.getParams().getBenchmark().replace(WarmTimes.class.getPackageName() + ".", "");
            String parameters = run.getParams().getParamsKeys().stream()
                    .map(key -> " " + run.getParams().getParam(key))
                    .collect(Collectors.joining());
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %.3f | %s |%n",
                    name + parameters,
                    result.getScore(),
                    result.getScoreError(),
                    result.getScoreUnit());
        }
    }
}
