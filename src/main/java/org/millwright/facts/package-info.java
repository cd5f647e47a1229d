/** The facts that rules of every domain read, and the {@link org.millwright.facts.Judge} they report to. A shop's rules may rely on them. */
@NullMarked
package org.millwright.facts;

import org.jspecify.annotations.NullMarked;
