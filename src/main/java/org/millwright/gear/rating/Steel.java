package org.millwright.gear.rating;

/** A steel as treated, with its endurance limits σ_Hlim and σ_Flim. The yield strength matters only when through-hardened. */
public record Steel(Treatment treatment, double contactLimit, double bendingLimit, double yieldStrength) {}
