package org.millwright.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The rules, loaded a set of topics at a time so that a case pays only for its own. Safe for many threads. */
public final class RuleBase {
    private static final Logger LOG = LoggerFactory.getLogger(RuleBase.class);

    private record Loaded(KieBase base, Map<String, RuleInfo> rules) {}

    private final Map<List<String>, Loaded> loaded = new ConcurrentHashMap<>();

    /** A working memory for one case. The caller closes it. */
    public RuleSession open(List<String> topics) {
        Loaded rules = loaded.computeIfAbsent(topics, RuleBase::load);
        return new RuleSession(rules.base().newKieSession(), rules.rules());
    }

    /** Every rule, by id. */
    public List<RuleInfo> rules() {
        return loaded.computeIfAbsent(CompiledRules.topics(), RuleBase::load).rules().values().stream()
                .sorted(Comparator.comparing(RuleInfo::id))
                .toList();
    }

    private static Loaded load(List<String> topics) {
        KieBase base = CompiledRules.load(topics);
        Map<String, RuleInfo> rules = new HashMap<>();
        base.getKiePackages()
                .forEach(rulePackage ->
                        rulePackage.getRules().forEach(rule -> rules.put(rule.getName(), describe(rule))));
        LOG.debug("Loaded {} rules for {}", rules.size(), topics);
        return new Loaded(base, rules);
    }

    private static RuleInfo describe(Rule rule) {
        return new RuleInfo(
                rule.getName(),
                CompiledRules.topicOf(rule.getPackageName()),
                annotation(rule, "says"),
                annotation(rule, "source"),
                annotation(rule, "message"));
    }

    private static String annotation(Rule rule, String name) {
        return String.valueOf(rule.getMetaData().getOrDefault(name, "")).replaceAll("^\"|\"$", "");
    }
}
