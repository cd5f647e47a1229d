package org.millwright.bench;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.millwright.Cases;
import org.millwright.fit.iso.Designation;
import org.millwright.fit.iso.Iso286;
import org.millwright.fit.iso.Standard;
import org.millwright.fit.iso.ToleranceClass;
import org.millwright.units.Deviations;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One look-up, over a spread of sizes and classes so that no branch is always taken. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Iso286Benchmark {
    private final Iso286 iso = Cases.ADVISOR.knowledge().get(Iso286.READER);
    private final double[] sizes = new Random(286).doubles(1021, 1.5, 500).toArray();
    private final ToleranceClass[] classes = Stream.of("H7", "s6", "P7", "js6", "K7", "f7", "N9", "j6")
            .map(Designation::parse)
            .map(name -> name.hole().or(name::shaft).orElseThrow())
            .toArray(ToleranceClass[]::new);
    private int turn;

    @Benchmark
    public Optional<Deviations> lookUp() {
        turn = (turn + 1) % (sizes.length * classes.length);
        return iso.find(sizes[turn % sizes.length], classes[turn % classes.length], Standard.ISO);
    }
}
