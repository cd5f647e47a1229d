package org.millwright.bench;

import java.util.concurrent.TimeUnit;
import org.millwright.units.Dimension;
import org.millwright.units.QuantityParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reading a table's cell. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class QuantityBenchmark {
    public String cell = "26,312 mm";

    @Benchmark
    public double readSize() {
        return QuantityParser.parse(cell, Dimension.LENGTH, size -> size < 3150).value();
    }
}
