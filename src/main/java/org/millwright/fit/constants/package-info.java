/** The numbers in {@code knowledge/fit/constants.yaml}. */
@Internal
@NullMarked
package org.millwright.fit.constants;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
