/** The kind gear-pair: a pair judged as it is, and the ways to make it run smoothly. */
@Internal
@NullMarked
package org.millwright.gear.pair;

import org.jspecify.annotations.NullMarked;
import org.millwright.Internal;
