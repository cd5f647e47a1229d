package org.millwright.engine;

import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;
import org.kie.api.runtime.KieSession;
import org.millwright.document.Place;
import org.slf4j.LoggerFactory;

/** The rules, loaded a set of topics at a time so that a case pays only for its own. Safe for many threads. */
public final class RuleBase {
    private record Loaded(KieBase base, Map<String, RuleInfo> rules, Deque<KieSession> idle) {}

    private final ShopRules shop;
    private final Map<List<String>, Loaded> loaded = new ConcurrentHashMap<>();

    public RuleBase() {
        this(ShopRules.NONE);
    }

    public RuleBase(ShopRules shop) {
        this.shop = shop;
    }

    /** A working memory for one case. The caller closes it. */
    public RuleSession open(List<String> topics) {
        Loaded rules = loaded(topics);
        KieSession idle = rules.idle().poll();
        return new RuleSession(idle != null ? idle : rules.base().newKieSession(), rules.rules(), rules.idle()::push);
    }

    /** The folders of the built-in rules. */
    public List<String> topics() {
        return CompiledRules.topics();
    }

    /** Every rule, by id. */
    public List<RuleInfo> rules() {
        return loaded(topics()).rules().values().stream()
                .sorted(Comparator.comparing(RuleInfo::id))
                .toList();
    }

    public List<RuleInfo> shopRules() {
        return shop.places().isEmpty()
                ? List.of()
                : List.copyOf(loaded(List.of()).rules().values());
    }

    /** The files that the shop's rules came from. */
    public List<String> shopFiles() {
        return shop.places().values().stream().map(Place::file).distinct().toList();
    }

    private Loaded loaded(List<String> topics) {
        Loaded rules = loaded.get(topics);
        return rules != null ? rules : loaded.computeIfAbsent(topics, this::load);
    }

    private Loaded load(List<String> topics) {
        KieBase base = CompiledRules.load(topics, shop);
        Map<String, RuleInfo> rules = new HashMap<>();
        base.getKiePackages()
                .forEach(rulePackage ->
                        rulePackage.getRules().forEach(rule -> rules.put(rule.getName(), describe(rule))));
        LoggerFactory.getLogger(RuleBase.class).debug("Loaded {} rules for {}", rules.size(), topics);
        return new Loaded(base, rules, new ConcurrentLinkedDeque<>());
    }

    private RuleInfo describe(Rule rule) {
        String says = annotation(rule, "says");
        String shopFile =
                shop.places().getOrDefault(rule.getName(), Place.NOWHERE).file();
        return new RuleInfo(
                rule.getName(),
                CompiledRules.topicOf(rule.getPackageName()),
                says.isEmpty() && !shopFile.isEmpty() ? rule.getName() : says,
                annotation(rule, "source"),
                annotation(rule, "message"),
                shopFile);
    }

    private static String annotation(Rule rule, String name) {
        String text = String.valueOf(rule.getMetaData().getOrDefault(name, ""));
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return (quoted ? text.substring(1, text.length() - 1) : text).replace("\\\"", "\"");
    }
}
