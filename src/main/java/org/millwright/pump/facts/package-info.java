/** What rules know of a gear pump. Lengths are in mm and angles in degrees unless a fact says otherwise. */
@NullMarked
package org.millwright.pump.facts;

import org.jspecify.annotations.NullMarked;
