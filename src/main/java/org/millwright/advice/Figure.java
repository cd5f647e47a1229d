package org.millwright.advice;

import java.util.List;

/** The data of a drawing, in metric units. The docs of each case kind list its figures, their series and axes. */
public record Figure(String id, List<Series> series) {
    /** A named curve, outline or set of points. */
    public record Series(String name, List<Point> points) {}

    public record Point(double x, double y) {}
}
