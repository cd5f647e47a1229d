package org.millwright.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;
import org.millwright.document.InputException;
import org.millwright.document.Place;
import org.millwright.facts.Judge;

/** The working memory of one case. */
public final class RuleSession implements AutoCloseable {
    /** Far above any real search, so that rules that feed each other for ever are stopped. */
    private static final int MOST_FIRINGS = 2_000_000;

    /** A search gains nothing from reuse, and would leave its large tables to the cases after it. */
    private static final int MOST_FACTS_TO_REUSE = 100;

    private final KieSession session;
    private final Map<String, RuleInfo> rules;
    private final Consumer<KieSession> keeper;
    private boolean broken;
    private @Nullable Match firing;
    private Runnable onFiring = () -> {};

    RuleSession(KieSession session, Map<String, RuleInfo> rules, Consumer<KieSession> keeper) {
        this.keeper = keeper;
        this.session = session;
        this.rules = rules;
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                firing = event.getMatch();
                onFiring.run();
            }
        });
    }

    public void reportTo(Judge judge) {
        session.setGlobal("judge", judge);
    }

    /** Runs before each rule's consequence. */
    public void onFiring(Runnable listener) {
        onFiring = listener;
    }

    public void insert(Object fact) {
        try {
            session.insert(fact);
        } catch (RuntimeException e) {
            throw blamed(e);
        }
    }

    public void fire() {
        int fired;
        try {
            fired = session.fireAllRules(MOST_FIRINGS);
        } catch (RuntimeException e) {
            throw blamed(e);
        }
        if (fired >= MOST_FIRINGS) {
            broken = true;
            RuleInfo rule = firingRule();
            throw rule.shopFile().isEmpty()
                    ? new IllegalStateException("The rule " + rule.id() + " fires without end")
                    : new InputException(
                            Place.whole(rule.shopFile()),
                            rule.id(),
                            "this rule fires without end. Give it a condition that its consequence makes false.");
        }
    }

    /** A fault in a shop's rule is the shop's to mend. Drools names the rule in its message. */
    private RuntimeException blamed(RuntimeException fault) {
        broken = true;
        Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
        if (cause instanceof InputException input) {
            return input;
        }
        for (RuleInfo rule : rules.values()) {
            if (!rule.shopFile().isEmpty() && String.valueOf(fault.getMessage()).contains('"' + rule.id() + '"')) {
                return new InputException(
                        Place.whole(rule.shopFile()),
                        rule.id(),
                        "this rule stopped with " + cause + ". Mend the rule.");
            }
        }
        return fault;
    }

    public <T> List<T> facts(Class<T> type) {
        return session.getObjects(type::isInstance).stream().map(type::cast).toList();
    }

    /** The rule whose consequence is running. */
    public RuleInfo firingRule() {
        return Objects.requireNonNull(
                rules.get(Objects.requireNonNull(firing).getRule().getName()));
    }

    /** The facts that the firing rule matched. */
    public List<Object> firingFacts() {
        return Objects.requireNonNull(firing).getObjects();
    }

    @Override
    public void close() {
        if (!broken && session.getFactCount() <= MOST_FACTS_TO_REUSE) {
            // What kie-api's own pool does. Building the network's memories anew is a quarter of a small case's time.
            ((StatefulKnowledgeSessionImpl) session).reset();
            keeper.accept(session);
        } else {
            session.dispose();
        }
    }
}
