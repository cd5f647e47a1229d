/** What rules know of a piston skirt's oil. Volumes are in mm³ and gaps in µm. */
@NullMarked
package org.millwright.oil.facts;

import org.jspecify.annotations.NullMarked;
