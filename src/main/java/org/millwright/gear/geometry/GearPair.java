package org.millwright.gear.geometry;

/**
 * A mesh with its face widths.
 *
 * @param cutDepth1 how far the shift as cut lies below the nominal one, in modules; it gives the backlash
 */
public record GearPair(Mesh mesh, double width1, double width2, double cutDepth1, double cutDepth2) {
    public static GearPair of(Mesh mesh, double width) {
        return new GearPair(mesh, width, width, 0, 0);
    }

    public Toothing toothing() {
        return mesh.toothing();
    }

    public double width(int side) {
        return side == 0 ? width1 : width2;
    }

    /** The width in contact. */
    public double faceWidth() {
        return Math.min(width1, width2);
    }

    public double widest() {
        return Math.max(width1, width2);
    }

    public double overlapRatio() {
        return toothing().overlapRatio(faceWidth());
    }

    /** The gear as the cutter leaves it, which is what sets its root. */
    public Gear asCut(int side) {
        Gear gear = mesh.gear(side);
        return gear.withShift(gear.shift() - (side == 0 ? cutDepth1 : cutDepth2));
    }

    public ContactLines contactLines() {
        return new ContactLines(faceWidth() / toothing().cosBaseHelix(), mesh.contactRatio(), overlapRatio());
    }

    /** The wider gear keeps its overhang. */
    public GearPair withFaceWidth(double width) {
        return withWidths(width + (width1 - faceWidth()), width + (width2 - faceWidth()));
    }

    public GearPair withWidths(double first, double second) {
        return new GearPair(mesh, first, second, cutDepth1, cutDepth2);
    }

    public GearPair withMesh(Mesh other) {
        return new GearPair(other, width1, width2, cutDepth1, cutDepth2);
    }
}
