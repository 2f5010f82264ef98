#include "models/protocol/schc/check.h"

#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/values.h"

namespace meshdeck::schc {

namespace {

std::vector<Finding> findPrefixes(const RuleSet& set)
{
    std::vector<Finding> findings;
    const auto bitsOf = [](const RuleId& id) {
        return QString::number(id.value, 2).rightJustified(id.bits, '0').right(id.bits);
    };
    for (std::size_t index = 0; index < set.rules.size(); ++index) {
        const Rule& rule = set.rules[index];
        const auto other = std::ranges::find_if(set.rules, [&](const Rule& each) {
            return &each != &rule && each.id.isPrefixOf(rule.id) && (each.id != rule.id || &each < &rule);
        });
        if (other != set.rules.end())
            findings.push_back({Finding::Kind::Prefix,
                                index,
                                {},
                                other->id == rule.id ? Text::tr("Two rules have the ID %1.").arg(rule.id.toString())
                                                     : Text::tr("The rule ID %1 (%2) is a prefix of %3 (%4).")
                                                           .arg(other->id.toString(), bitsOf(other->id),
                                                                rule.id.toString(), bitsOf(rule.id))});
    }
    return findings;
}

std::optional<std::pair<Finding::Kind, QString>> judge(const Entry& entry)
{
    using enum Finding::Kind;
    using Option = coap::OptionNumber;
    if (entry.field == Field::OptionEnd)
        return std::nullopt;
    const auto step = CompiledField::of(entry);
    if (!step)
        return std::pair(NeverMatches, step.error().message);
    const bool isKnown = entry.match == Operator::Equal ||
                         (entry.match == Operator::MatchMapping && entry.targets.size() == 1) ||
                         (entry.match == Operator::Msb && step->bits > 0 && step->msb == step->bits) ||
                         ((entry.field == Field::Version || entry.field == Field::IpVersion) &&
                          step->numbers[0] == (entry.field == Field::Version ? 1U : 6U));
    const bool isFromLink = entry.action == Action::DevIid || entry.action == Action::AppIid;
    if (isFromLink && entry.targets.empty())
        return std::pair(CannotRestore,
                         Text::tr("Meshdeck has no link-layer address to make it from. Give it a target value."));
    if ((entry.action == Action::NotSent || isFromLink) && !isKnown) {
        // RFC 8724 §10 suggests losing these.
        const bool isHarmless = (entry.field >= Field::TrafficClass && entry.field <= Field::FlowLabel) ||
                                entry.field == Field::HopLimit || isFromLink;
        return std::pair(isHarmless ? Note : CannotRestore,
                         Text::tr("It is not sent, so whatever it was, it comes back as %1.")
                             .arg(valueText(entry.field, step->values[0])));
    }
    if (entry.position == 0 && isOption(entry.field))
        return std::pair(Note, Text::tr("With position 0, repeated options may come back in another order."));
    if (mustBeSent(entry.field) && !step->sendsValue())
        return std::pair(Note, Text::tr("RFC 8824 wants its value to be sent."));
    static constexpr std::array oneWay{Option::ContentFormat, Option::Accept,   Option::MaxAge,     Option::UriHost,
                                       Option::UriPort,       Option::UriPath,  Option::UriQuery,   Option::Size1,
                                       Option::Size2,         Option::ProxyUri, Option::ProxyScheme};
    if (!entry.direction && isOption(entry.field) && std::ranges::count(oneWay, optionOf(entry.field)) > 0)
        return std::pair(Note, Text::tr("RFC 8824 wants it to have one direction."));
    return std::nullopt;
}

void checkRule(const Codec& codec, std::size_t index, std::vector<Finding>& findings)
{
    const Rule& rule = codec.set().rules[index];
    const auto add = [&](Finding::Kind kind, std::optional<std::size_t> entry, const QString& text) {
        const QStringList leads{{},
                                Text::tr("Rule %1 can never match. %2"),
                                Text::tr("Rule %1 cannot restore the message. %2"),
                                Text::tr("Rule %1: %2")};
        findings.push_back({kind, index, entry, leads[static_cast<int>(kind)].arg(rule.id.toString(), text)});
    };
    if (rule.nature == Nature::Fragmentation)
        add(Finding::Kind::Note, {}, Text::tr("Fragmentation is not applied. The rule is kept as it is."));
    if (rule.nature == Nature::Unusable)
        add(Finding::Kind::NeverMatches, {}, rule.whyUnusable + ' ' + Text::tr("The rule is kept as it is."));
    if (rule.nature != Nature::Compression)
        return;
    bool isBroken = false;
    for (std::size_t position = 0; position < rule.entries.size(); ++position) {
        const Entry& entry = rule.entries[position];
        if (const auto verdict = judge(entry)) {
            add(verdict->first, position, titleOf(entry.field, entry.position) + ": " + verdict->second);
            isBroken |= verdict->first == Finding::Kind::NeverMatches;
        }
    }
    // A rule may be for one direction alone. It is meant for those that some entry names, or else for both.
    const bool isAlike =
        std::ranges::none_of(rule.entries, [](const Entry& entry) { return entry.direction.has_value(); });
    for (const Direction direction : bothDirections) {
        const bool isMeant =
            isAlike ? direction == Direction::Up : std::ranges::count(rule.entries, direction, &Entry::direction) > 0;
        if (const Result<CompiledRule>& plan = codec.planOf(index, direction); !plan && isMeant && !isBroken)
            add(Finding::Kind::NeverMatches, {},
                isAlike ? plan.error().message : Text::tr("Going %1: %2").arg(nameOf(direction), plan.error().message));
    }
    const auto twin = std::ranges::find_if(codec.set().rules, [&](const Rule& other) {
        return !rule.entries.empty() && other.entries == rule.entries &&
               std::pair(other.id.bits, &other) < std::pair(rule.id.bits, &rule);
    });
    if (twin != codec.set().rules.end())
        add(Finding::Kind::Note, {},
            Text::tr("It is never chosen, since rule %1 is the same.").arg(twin->id.toString()));
}

} // namespace

std::vector<Finding> check(const Codec& codec)
{
    std::vector<Finding> findings = findPrefixes(codec.set());
    for (std::size_t index = 0; index < codec.set().rules.size(); ++index)
        checkRule(codec, index, findings);
    if (std::ranges::count(codec.set().rules, Nature::NoCompression, &Rule::nature) == 0)
        findings.push_back(
            {Finding::Kind::Note,
             {},
             {},
             Text::tr("There is no no-compression rule, so what no rule matches, such as a reset, cannot be sent.")});
    std::ranges::stable_sort(findings, {}, &Finding::kind);
    return findings;
}

Result<> checkIds(const RuleSet& set)
{
    const std::vector<Finding> findings = findPrefixes(set);
    return findings.empty() ? Result<>() : fail(findings.front().text);
}

} // namespace meshdeck::schc
