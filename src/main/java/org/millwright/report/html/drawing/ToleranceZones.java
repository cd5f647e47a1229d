package org.millwright.report.html.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.millwright.message.Wording;
import org.millwright.units.Dimension;
import org.millwright.units.Quantity;
import org.millwright.units.Unit;

/** The tolerance zones of hole and shaft about the zero line, as ISO 286 draws them. */
final class ToleranceZones {
    private static final double ZONE_WIDTH = 72;
    private static final double LETTER_HEIGHT = 13;

    private record Zone(String part, double upper, double lower, double left) {}

    private ToleranceZones() {}

    static Optional<Drawing> draw(String name, Map<String, Double> values, Wording words) {
        List<Zone> zones = Stream.of(zone("hole", 96, values), zone("shaft", 270, values))
                .flatMap(Optional::stream)
                .toList();
        if (zones.isEmpty()) {
            return Optional.empty();
        }
        Svg svg = new Svg(Svg.HEIGHT);
        DoubleStream limits = zones.stream().flatMapToDouble(zone -> DoubleStream.of(0, zone.upper(), zone.lower()));
        Axis y = Axis.over(limits, 0.12, Plot.BOTTOM + 8, Plot.TOP, Dimension.DEVIATION, words.units());
        new Plot(svg, new Axis(0, 1, Plot.LEFT, Plot.RIGHT, Dimension.NUMBER, Unit.ONE), y)
                .verticalScale(words.say("drawing.deviation"));
        svg.line("datum", Plot.LEFT, y.at(0), Plot.RIGHT, y.at(0));
        for (Zone zone : zones) {
            double right = zone.left() + ZONE_WIDTH;
            double top = y.at(zone.upper());
            double bottom = y.at(zone.lower());
            double crowding = Math.max(0, LETTER_HEIGHT - (bottom - top)) / 2;
            svg.hatchedBox(zone.part(), zone.part().equals("hole"), zone.left(), top, right, bottom);
            svg.text("halo", right + 6, top - crowding, signed(zone.upper(), words));
            svg.text("halo", right + 6, bottom + crowding, signed(zone.lower(), words));
            svg.text("strong middle", zone.left() + ZONE_WIDTH / 2, y.from() + 16, words.say("drawing." + zone.part()));
        }
        return Optional.of(
                svg.finish("tolerance-zones", words.say("drawing.zones", name), words.say("drawing.zones.caption")));
    }

    private static Optional<Zone> zone(String part, double left, Map<String, Double> values) {
        Double upper = values.get(part + "_upper_um");
        Double lower = values.get(part + "_lower_um");
        return upper == null || lower == null ? Optional.empty() : Optional.of(new Zone(part, upper, lower, left));
    }

    private static String signed(double microns, Wording words) {
        return microns == 0 ? "0" : (microns > 0 ? "+" : "−") + words.of(Quantity.um(Math.abs(microns)));
    }
}
