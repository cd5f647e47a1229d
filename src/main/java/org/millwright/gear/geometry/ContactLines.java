package org.millwright.gear.geometry;

/**
 * The total length of the lines along which teeth touch, as the gears turn.
 *
 * @param fullLine the length of a line that crosses the whole face, b/cos β_b
 */
public record ContactLines(double fullLine, double contactRatio, double overlapRatio) {
    public double mean() {
        return fullLine * contactRatio;
    }

    /** L_min = L_mean·(1 − q/(ε_α·ε_β)), where q is the lesser of n_α·n_β and (1 − n_α)(1 − n_β), n the fractional parts. */
    public double least() {
        if (overlapRatio == 0) {
            return fullLine * Math.floor(contactRatio);
        }
        double across = contactRatio % 1;
        double along = overlapRatio % 1;
        return Math.max(0, mean() - fullLine * Math.min(across * along, (1 - across) * (1 - along)) / overlapRatio);
    }

    /** L_max = L_mean·(1 + (min(n_α, n_β) − n_α·n_β)/(ε_α·ε_β)). */
    public double greatest() {
        if (overlapRatio == 0) {
            return fullLine * Math.ceil(contactRatio);
        }
        double across = contactRatio % 1;
        double along = overlapRatio % 1;
        return mean() + fullLine * (Math.min(across, along) - across * along) / overlapRatio;
    }

    /** From least to greatest, in percent of the mean. Zero at a whole overlap ratio. */
    public double swingPercent() {
        return 100 * (greatest() - least()) / mean();
    }

    /** The length at a position, in pitches turned since a tooth came into mesh. */
    public double at(double position) {
        double lines = 0;
        for (double lead = position % 1; lead < contactRatio + overlapRatio; lead++) {
            lines += overlapRatio == 0
                    ? 1
                    : (Math.min(lead, contactRatio) - Math.max(0, lead - overlapRatio)) / overlapRatio;
        }
        return fullLine * lines;
    }
}
