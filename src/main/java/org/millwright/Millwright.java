package org.millwright;

import java.util.List;
import java.util.Map;
import org.millwright.advice.Advice;
import org.millwright.advisor.Advisor;
import org.millwright.advisor.Request;
import org.millwright.document.InputException;
import org.millwright.document.Node;
import org.millwright.document.Nodes;
import org.millwright.document.Place;
import org.millwright.input.CaseFiles;

/**
 * The library's entry point. A case is YAML or JSON text, or nested maps with the same keys. One that cannot be read
 * gives advice with the verdict ERROR, never an exception. An instance is safe for many threads, and worth keeping.
 */
public final class Millwright {
    private final Advisor advisor;

    private Millwright(Advisor advisor) {
        this.advisor = advisor;
    }

    /** With the built-in knowledge and rules. */
    public static Millwright create() {
        return new Millwright(Advisor.builtIn());
    }

    /** Searches and recommends. Lists the best few candidates and the notable rejections. */
    public Advice advise(String text) {
        return advisor.answer(only(text), Request.of(Request.Task.ADVISE));
    }

    public Advice advise(Map<String, ?> keys) {
        return advisor.answer(Nodes.of(keys), Request.of(Request.Task.ADVISE));
    }

    /** As {@link #advise(String)}, but lists every candidate. */
    public Advice adviseAll(String text) {
        return advisor.answer(only(text), Request.of(Request.Task.ADVISE).listingAll(true));
    }

    /** Judges the design as given. */
    public Advice check(String text) {
        return advisor.answer(only(text), Request.of(Request.Task.CHECK));
    }

    public Advice check(Map<String, ?> keys) {
        return advisor.answer(Nodes.of(keys), Request.of(Request.Task.CHECK));
    }

    /** The worked steps for the case's design, or for the best candidate when it has none. */
    public Advice explain(String text) {
        return advisor.answer(only(text), Request.of(Request.Task.EXPLAIN));
    }

    /** The worked steps for one candidate, which is then the only one listed. */
    public Advice explain(String text, String candidate) {
        return advisor.answer(only(text), Request.of(Request.Task.EXPLAIN).about(candidate));
    }

    private static Node only(String text) {
        List<Node> cases = CaseFiles.read(text, "").limit(2).toList();
        if (cases.size() > 1) {
            Place second = cases.get(1).place();
            return new Node.Unreadable(
                    new InputException(second, "", "a second case starts here. Pass one case a call."), second);
        }
        return cases.get(0);
    }
}
