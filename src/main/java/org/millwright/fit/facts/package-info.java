/** The facts about fits that a shop's rules may read. Sizes are in mm. Deviations and interference are in µm, and a clearance is a negative interference. */
@NullMarked
package org.millwright.fit.facts;

import org.jspecify.annotations.NullMarked;
