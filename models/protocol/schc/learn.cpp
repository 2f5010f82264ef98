#include "models/protocol/schc/learn.h"

#include "models/protocol/coap/option_names.h"
#include "models/protocol/schc/entry_learning.h"
#include "models/protocol/schc/values.h"

#include "models/base/checksum.h"
#include <queue>

namespace meshdeck::schc {

namespace {

constexpr std::size_t maxClusters = 96;

/// Lengths and the checksum are computed.
constexpr std::array learnedIpFields{Field::IpVersion, Field::TrafficClass, Field::FlowLabel, Field::NextHeader,
                                     Field::HopLimit,  Field::DevPrefix,    Field::DevIid,    Field::AppPrefix,
                                     Field::AppIid,    Field::DevPort,      Field::AppPort};

/// A capture on the sending machine often has none, since its network card fills them in.
bool hasRightChecksum(ByteView ipv6Packet)
{
    Bytes udp = toBytes(ipv6Packet.subspan(40));
    const std::uint64_t given = readBigEndian(ByteView(udp).subspan(6, 2));
    udp[6] = udp[7] = 0;
    return transportChecksum(ipv6Packet.subspan(8, 32), 17, udp) == given;
}

/// Messages with the same direction and the same options.
struct Cluster {
    Direction direction{};
    std::size_t count = 0;
    std::map<std::pair<Field, unsigned>, ValueCounts> tallies;
    std::array<std::size_t, 17> idWidths{}; ///< How many message IDs need so many bits.
    bool hasToken = false;
    bool hasIp = false;
    bool hasRightChecksums = true;

    void add(const Packet& packet, ByteView ipv6Packet)
    {
        ++count;
        if (!ipv6Packet.empty())
            addIp(packet, ipv6Packet);
        for (const Field field : {Field::Version, Field::Type, Field::TokenLength, Field::Code})
            ++tallies[{field, 1}][normalValue(field, Bytes{static_cast<std::uint8_t>(packet.at(placeOf(field)))})];
        for (const Packet::Option& option : packet.options)
            ++tallies[{option.field, option.position}][toBytes(option.value)];
        ++idWidths.at(static_cast<std::size_t>(std::bit_width(packet.at(placeOf(Field::MessageId)))));
        hasToken |= packet.tokenLength() > 0;
    }

    void addIp(const Packet& packet, ByteView ipv6Packet)
    {
        hasIp = true;
        hasRightChecksums &= hasRightChecksum(ipv6Packet);
        for (const Field field : learnedIpFields) {
            Bytes value;
            appendBigEndian(value, packet.at(placeOf(field)), 8);
            ++tallies[{field, 1}][normalValue(field, value)];
        }
    }
};

struct Weighted {
    Rule rule;
    std::size_t weight = 1;
};

/// With `isSpecific`, also what tells one kind of exchange from another: type, code, token length and path.
std::string clusterKey(Direction direction, const Packet& packet, bool isSpecific)
{
    std::string key = std::to_string(static_cast<int>(direction)) +
                      (isSpecific ? ' ' + std::to_string(packet.words[word::coap] >> 16) : "");
    for (const Packet::Option& option : packet.options) {
        key += ',' + std::to_string(static_cast<std::uint32_t>(option.field));
        if (isSpecific && option.field == fieldOf(coap::OptionNumber::UriPath))
            key.append("=").append(toHex(option.value).toStdString());
    }
    return key;
}

Stack stackToLearn(const Samples& samples)
{
    const auto hasPacket = [](const Samples::Sample& sample) { return !sample.ipv6Packet.empty(); };
    return std::ranges::any_of(samples.all(), hasPacket) ? Stack::IpUdpCoap : Stack::Coap;
}

/// The largest first.
std::vector<Cluster> clustersOf(const Samples& samples)
{
    const Stack stack = stackToLearn(samples);
    const auto forEach = [&](const auto& take) {
        for (const Samples::Sample& sample : samples.all()) {
            if (Packet packet; packet.parse(stack, sample.direction, hasIp(stack) ? sample.ipv6Packet : sample.head))
                take(sample, packet);
        }
    };
    std::map<std::string, std::size_t> counts;
    forEach([&](const Samples::Sample& sample, const Packet& packet) {
        ++counts[clusterKey(sample.direction, packet, true)];
    });
    std::vector<std::size_t> sizes;
    std::ranges::transform(counts, std::back_inserter(sizes), [](const auto& item) { return item.second; });
    std::ranges::sort(sizes, std::greater());
    const std::size_t least = std::max<std::size_t>(sizes.size() > maxClusters / 2 ? sizes[maxClusters / 2] + 1 : 0, 3);

    std::map<std::string, Cluster> byKey;
    forEach([&](const Samples::Sample& sample, const Packet& packet) {
        const Direction direction = sample.direction;
        const std::string key = clusterKey(direction, packet, true);
        byKey.try_emplace(counts[key] >= least ? key : clusterKey(direction, packet, false), Cluster{direction})
            .first->second.add(packet, sample.ipv6Packet);
    });
    std::vector<Cluster> clusters;
    std::ranges::transform(byKey, std::back_inserter(clusters), [](auto& item) { return std::move(item.second); });
    std::ranges::stable_sort(clusters, std::greater(), &Cluster::count);
    clusters.resize(std::min(clusters.size(), maxClusters));
    return clusters;
}

QString describe(const std::vector<Entry>& entries)
{
    QString text;
    for (const Entry& entry : entries) {
        const bool isKnown = entry.match == Operator::Equal;
        if ((entry.field == Field::Type || entry.field == Field::Code) && isKnown)
            text += ' ' + targetsText(entry);
        else if (entry.field == fieldOf(coap::OptionNumber::UriPath))
            text += (entry.position == 1 ? " /" : "/") +
                    (isKnown ? QString::fromStdString(std::string(asText(entry.targets[0]))) : "…");
        else if (isOption(entry.field) && entry.position == 1 &&
                 (!isOscore(entry.field) || entry.field == Field::OscoreFlags))
            text += " +" + nameOf(entry.field).section('.', 1).section('_', 0, 0);
    }
    return (nameOf(entries.front().direction.value_or(Direction::Up)) + ':' + text).left(120);
}

/// Puts them in their places among the entries of IPv6 and UDP.
void addComputedEntries(Rule& rule, bool computesChecksum)
{
    for (const Field field : {Field::PayloadLength, Field::UdpLength, Field::UdpChecksum}) {
        Entry entry{field, Length::of(field)};
        if (field != Field::UdpChecksum || computesChecksum)
            entry.action = Action::Compute;
        rule.entries.insert(std::ranges::upper_bound(rule.entries, field, {}, &Entry::field), entry);
    }
}

Rule ruleFor(const Cluster& cluster)
{
    Rule rule;
    for (const auto& [place, tally] : cluster.tallies) {
        rule.entries.push_back(learnEntry(place.first, place.second, tally));
        if (place.first == Field::Code)
            rule.entries.push_back({Field::MessageId, Length::of(Field::MessageId)});
        if (place.first == Field::Code && cluster.hasToken)
            rule.entries.push_back({Field::Token, Length::of(Field::Token)});
    }
    if (cluster.hasIp)
        addComputedEntries(rule, cluster.hasRightChecksums);
    for (Entry& entry : rule.entries)
        entry.direction = cluster.direction;
    rule.description = describe(rule.entries);
    return rule;
}

/// Where devices count their messages from 0, a second rule sends fewer bits of the ID. The first stays for when they
/// grow.
void addRules(const Cluster& cluster, std::vector<Weighted>& rules)
{
    rules.push_back({ruleFor(cluster), cluster.count});
    unsigned width = 0;
    for (std::size_t covered = cluster.idWidths[0]; 2 * covered < cluster.count;)
        covered += cluster.idWidths.at(++width);
    if (cluster.count < 20 || width > 11)
        return;
    Weighted narrow = rules.back();
    rules.back().weight = cluster.count / 8;
    Entry& id = *std::ranges::find(narrow.rule.entries, Field::MessageId, &Entry::field);
    id = {id.field, id.length, 1, id.direction, {Bytes()}, Operator::Msb, 16 - std::max(width + 1, 4U), Action::Lsb};
    narrow.rule.description += Text::tr(", small ID");
    rules.push_back(std::move(narrow));
}

/// §4.2 demands a rule for resets.
Rule emptyMessageRule(Stack stack)
{
    const auto held = [](Field field, const ValueCounts& values) { return learnEntry(field, 1, values); };
    Rule rule{.description = Text::tr("Empty ACK or RST"),
              .entries = {held(Field::Version, {{{1}, 2}}),
                          held(Field::Type, {{{2}, 2}, {{3}, 2}}),
                          held(Field::TokenLength, {{{}, 2}}),
                          held(Field::Code, {{{}, 2}}),
                          {Field::MessageId, Length::of(Field::MessageId)}}};
    if (!hasIp(stack))
        return rule;
    for (const Field field : learnedIpFields)
        rule.entries.insert(std::ranges::upper_bound(rule.entries, field, {}, &Entry::field),
                            {field, Length::of(field)});
    addComputedEntries(rule, false);
    return rule;
}

/// A Huffman code. A share of it is left free, for rules that are added later.
void assignIds(std::vector<Weighted>& rules)
{
    using Node = std::pair<std::size_t, std::vector<std::size_t>>;
    std::size_t total = 0;
    for (const Weighted& each : rules)
        total += each.weight;
    const std::size_t floor = total / 512 + 1; // It keeps the longest ID near ten bits.
    std::priority_queue<Node, std::vector<Node>, std::greater<>> nodes;
    nodes.push({floor, {}});
    for (std::size_t index = 0; index < rules.size(); ++index)
        nodes.push({std::max(rules[index].weight, floor), {index}});
    while (nodes.size() > 1) {
        Node joined;
        for (const std::uint32_t bit : {1U, 0U}) {
            for (const std::size_t index : nodes.top().second) {
                RuleId& id = rules[index].rule.id;
                id.value |= bit << id.bits++;
                joined.second.push_back(index);
            }
            joined.first += nodes.top().first;
            nodes.pop();
        }
        nodes.push(std::move(joined));
    }
}

/// Padding costs the same as more bits of the message ID, which last longer.
void fillPadding(Rule& rule)
{
    const auto id = std::ranges::find(rule.entries, Field::MessageId, &Entry::field);
    if (id == rule.entries.end() || id->match != Operator::Msb)
        return;
    if (const auto plan = CompiledRule::of(rule, *id->direction))
        id->msb -= std::min(static_cast<unsigned>((8 - plan->leastBits % 8) % 8), id->msb);
}

} // namespace

RuleSet learn(const Samples& samples)
{
    std::vector<Weighted> rules;
    for (const Cluster& cluster : clustersOf(samples))
        addRules(cluster, rules);
    rules.push_back({emptyMessageRule(stackToLearn(samples))});
    rules.push_back({{.nature = Nature::NoCompression, .description = Text::tr("Anything else")}});
    assignIds(rules);
    RuleSet set;
    for (Weighted& each : rules) {
        fillPadding(each.rule);
        set.rules.push_back(std::move(each.rule));
    }
    return set;
}

} // namespace meshdeck::schc
