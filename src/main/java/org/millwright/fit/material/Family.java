package org.millwright.fit.material;

/** A group of materials that share friction values and can stand in for each other. */
public enum Family {
    STEEL,
    CAST_IRON,
    BRONZE,
    BRASS,
    ALUMINIUM
}
