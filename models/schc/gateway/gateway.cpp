#include "models/schc/gateway/gateway.h"

#include "models/protocol/csmp/base_path.h"

#include "models/base/text.h"
#include "models/protocol/coap/uri.h"
#include <ranges>

namespace meshdeck::gateway {

namespace {

using schc::Direction;

schc::Words computedFields()
{
    schc::Words words{};
    for (const schc::Field field : {schc::Field::PayloadLength, schc::Field::UdpLength, schc::Field::UdpChecksum})
        words.at(placeOf(field).word) |= placeOf(field).mask();
    return words;
}

/// Without the fields that change with each packet.
std::vector<std::uint64_t> headersOf(const schc::Codec::Restored& restored)
{
    schc::Packet packet;
    if (traffic::coapIn(restored, Direction::Up).size() == restored.packet.size() ||
        !packet.parse(schc::Stack::IpUdp, Direction::Up, restored.packet))
        return {};
    std::vector<std::uint64_t> headers(schc::word::coap);
    std::ranges::transform(std::span(packet.words).first(headers.size()), computedFields(), headers.begin(),
                           [](std::uint64_t word, std::uint64_t computed) { return word & ~computed; });
    return headers;
}

Bytes wrapped(const std::vector<std::uint64_t>& headers, const coap::Message& message)
{
    Bytes bytes = message.encode();
    if (headers.size() != schc::word::coap)
        return bytes;
    schc::Packet packet{.payload = bytes};
    std::ranges::copy(headers, packet.words.begin());
    return packet.assemble(schc::Stack::IpUdp, Direction::Down, computedFields()).value_or(Bytes());
}

} // namespace

bool Gateway::isForCsmp(const coap::Message& request) const
{
    return !csmp::managerResourceOf(m_fleet.basePath ? m_fleet.basePath() : std::string(), request).empty();
}

Gateway::Gateway(RuleSetRegistry& book, Fleet fleet, traffic::Ring& ring, const std::vector<api::StoredLink>& stored,
                 std::uint16_t firstId)
    : m_book(book), m_fleet(std::move(fleet)), m_ring(ring), m_nextFirstId(firstId)
{
    const auto addressOf = [](const std::string& bytes) {
        return IpAddress::fromBytes(asBytes(bytes)).value_or(IpAddress());
    };
    for (const api::StoredLink& record : stored) {
        const Eui64 eid{record.eid()};
        if (!m_fleet.groupOf(eid)) {
            m_changed.insert(eid);
            continue;
        }
        m_places[eid] = {addressOf(record.address()), static_cast<std::uint16_t>(record.port()), record.interface()};
        m_links[m_places[eid]] = {
            eid, addressOf(record.local()), {record.headers().begin(), record.headers().end()}, Rewriter(firstId), {},
            true};
    }
}

Result<Gateway::Reading> Gateway::readWith(RuleSetRegistry::Set& set, ByteView bytes, Eui64 presumed) const
{
    auto restored = set.codec->decompress(Direction::Up, bytes);
    auto message = restored.and_then([](const schc::Codec::Restored& packet) {
        return coap::Message::decode(traffic::coapIn(packet, Direction::Up));
    });
    if (!message)
        return fail(message);
    const bool isCsmp = coap::isRequest(message->code) && isForCsmp(*message);
    const auto sender = isCsmp ? m_fleet.identify(*message) : std::optional<Eui64>();
    if (!sender)
        return fail(sender);
    const Eui64 eid = sender->value_or(presumed);
    if (setOf(eid) != &set)
        return fail(eid == Eui64()
                        ? Text::tr("It does not say which device it is from, and there is no default rule set.")
                        : Text::tr("It is from %1 by the rule set “%2”, which that device has not been assigned.")
                              .arg(eid.toString(), toText(set.name)));
    return Reading{&set, std::move(*restored), std::move(*message), eid};
}

Result<Gateway::Reading> Gateway::read(const Datagram& datagram) const
{
    const auto link = m_links.find(datagram.peer);
    RuleSetRegistry::Set* own = link == m_links.end() ? nullptr : setOf(link->second.eid);
    Result<Reading> best = own ? readWith(*own, datagram.bytes, link->second.eid) : fail(QString());
    if (best && best->eid != Eui64())
        return best;
    for (RuleSetRegistry::Set* set : m_book.inUse()) {
        Result<Reading> reading = set == own ? best : readWith(*set, datagram.bytes, {});
        if (reading && reading->eid != Eui64())
            return reading;
        if (!best && (reading || best.error().message.isEmpty()))
            best = std::move(reading);
    }
    return best || !best.error().message.isEmpty() ? best : fail(Text::tr("No rule set is assigned to any device."));
}

void Gateway::unlink(const Endpoint& device)
{
    if (const auto link = m_links.extract(device)) {
        m_places.erase(link.mapped().eid);
        m_unreadable.erase(link.mapped().eid);
        if (link.mapped().isStored)
            m_changed.insert(link.mapped().eid);
    }
}

void Gateway::forget(Eui64 eid)
{
    if (const auto place = m_places.find(eid); place != m_places.end())
        unlink(Endpoint(place->second));
}

Gateway::Link& Gateway::linkFor(const Datagram& datagram, const Reading& reading)
{
    if (const auto known = m_links.find(datagram.peer); known == m_links.end() || known->second.eid != reading.eid) {
        const auto before = m_places.find(reading.eid);
        const ByteCounts tally = before == m_places.end() ? ByteCounts() : m_links.at(before->second).tally;
        forget(reading.eid);
        unlink(datagram.peer);
        for (; m_strangers.size() >= maxStrangers; m_strangers.pop_front()) {
            if (const auto old = m_links.find(m_strangers.front());
                old != m_links.end() && !m_fleet.groupOf(old->second.eid))
                unlink(m_strangers.front());
        }
        m_strangers.push_back(datagram.peer);
        m_links[datagram.peer] = {.eid = reading.eid, .rewriter = Rewriter(m_nextFirstId += 257), .tally = tally};
        if (reading.eid != Eui64())
            m_places[reading.eid] = datagram.peer;
    }
    Link& link = m_links.at(datagram.peer);
    std::vector<std::uint64_t> headers = headersOf(reading.restored);
    // A flow label that differs is not worth a write.
    if (link.eid != Eui64() && (!link.isStored || link.local != datagram.local ||
                                !std::ranges::equal(headers | std::views::drop(1), link.headers | std::views::drop(1))))
        m_changed.insert(link.eid);
    link.local = datagram.local;
    link.headers = std::move(headers);
    return link;
}

void Gateway::count(Link& link, RuleSetRegistry::Set& set, const schc::Codec::Used& used, std::size_t before,
                    std::size_t after)
{
    for (ByteCounts* tally : {&m_total, &link.tally, &set.tallies[used.rule]})
        *tally = {tally->messages + 1, tally->before + before, tally->after + after, tally->payload + used.payload};
}

void Gateway::noteFailure(const Endpoint& device, const Error& error)
{
    ++m_failures;
    m_lastFailure = device.toString() + ": " + error.message;
}

/// One bad packet may be an accident of the radio, so it takes two in a row.
void Gateway::noteUnreadable(const Endpoint& device, Now now)
{
    const auto found = m_links.find(device);
    if (found == m_links.end() || found->second.eid == Eui64())
        return;
    Link& link = found->second;
    if (link.hasFailedLast)
        m_unreadable[link.eid] = now.running;
    link.hasFailedLast = true;
}

std::uint32_t Gateway::countAffected(const RuleSetRegistry::Proposal& proposal) const
{
    const auto isAffected = [&](Eui64 eid) {
        const RuleSetRegistry::Set* before = setOf(eid);
        const RuleSetRegistry::Set* after = m_book.setAfter(proposal, eid, m_fleet.groupOf(eid));
        return before && before != after && !m_unreadable.contains(eid) &&
               (!after || after->content != before->content);
    };
    return static_cast<std::uint32_t>(std::ranges::count_if(m_places | std::views::keys, isAffected));
}

std::uint32_t Gateway::countUsers(const RuleSetRegistry::Set& set) const
{
    const auto isUser = [&](Eui64 eid) { return setOf(eid) == &set && !m_unreadable.contains(eid); };
    return static_cast<std::uint32_t>(std::ranges::count_if(m_places | std::views::keys, isUser));
}

std::optional<Gateway::Arrival> Gateway::receive(const Datagram& datagram, Now now)
{
    Result<Reading> reading = read(datagram);
    if (m_ring.isWatched())
        m_ring.add(datagram, address, false,
                   reading ? traffic::Record::Compression{Direction::Up, reading->set->name, reading->message.encode()}
                           : traffic::Record::Compression{.problem = reading.error().message});
    if (!reading) {
        noteFailure(datagram.peer, reading.error());
        noteUnreadable(datagram.peer, now);
        return std::nullopt;
    }
    Link& link = linkFor(datagram, *reading);
    if (link.hasFailedLast)
        m_unreadable.erase(link.eid);
    link.hasFailedLast = false;
    count(link, *reading->set, reading->restored.used, reading->restored.packet.size(), datagram.bytes.size());
    Arrival arrival{std::move(reading->message)};
    if (coap::isRequest(arrival.message.code)) {
        arrival.origin = isForCsmp(arrival.message) ? csmpOrigin : 0;
        return arrival;
    }
    const auto origin = link.rewriter.up(arrival.message, now);
    if (!origin && arrival.message.type >= coap::Type::Acknowledgement)
        return std::nullopt;
    arrival.origin = origin.value_or(0); // Which rejects what it has not asked for.
    return arrival;
}

Result<Datagram> Gateway::send(Origin origin, const Endpoint& device, const coap::Message& message, Now now)
{
    const auto found = m_links.find(device);
    RuleSetRegistry::Set* set = found == m_links.end() ? nullptr : setOf(found->second.eid);
    Error error{Text::tr("The device compresses, but has no rule set.")};
    if (set) {
        Link& link = found->second;
        Datagram datagram{device, link.local};
        const coap::Message fitted = link.rewriter.down(
            origin, message, set->fits,
            [&](const coap::Message& trial) {
                return set->codec->compress(Direction::Down, wrapped(link.headers, trial), datagram.bytes)
                           ? std::optional(datagram.bytes.size())
                           : std::nullopt;
            },
            now);
        const Bytes packet = wrapped(link.headers, fitted);
        if (const auto used = set->codec->compress(Direction::Down, packet, datagram.bytes)) {
            count(link, *set, *used, packet.size(), datagram.bytes.size());
            if (m_ring.isWatched())
                m_ring.add(datagram, address, true, {{Direction::Down, set->name, fitted.encode()}});
            return datagram;
        }
        error = {Text::tr("No rule of “%1” matches %2, and it has no no-compression rule.")
                     .arg(toText(set->name), toHex(ByteView(packet).first(std::min<std::size_t>(packet.size(), 24))))};
    }
    noteFailure(device, error);
    return fail(error);
}

std::vector<api::StoredLink> Gateway::takeChanges()
{
    std::vector<api::StoredLink> records;
    for (const Eui64 eid : std::exchange(m_changed, {})) {
        const auto place = m_places.find(eid);
        if (place != m_places.end() && !m_fleet.groupOf(eid))
            continue;
        api::StoredLink& record = records.emplace_back();
        record.set_eid(eid.value);
        if (place == m_places.end())
            continue;
        Link& link = m_links.at(place->second);
        link.isStored = true;
        record.set_address(std::string(asText(place->second.address.bytes)));
        record.set_port(place->second.port);
        record.set_interface(place->second.interface);
        record.set_local(std::string(asText(link.local.bytes)));
        record.mutable_headers()->Assign(link.headers.begin(), link.headers.end());
    }
    return records;
}

api::GetSavings::Reply Gateway::savings() const
{
    constexpr std::size_t maxRows = 200;
    api::GetSavings::Reply reply;
    m_total.writeTo(*reply.mutable_total());
    reply.set_failures(m_failures);
    reply.set_last_failure(m_lastFailure.toStdString());
    reply.set_device_count(m_places.size());

    std::vector<std::tuple<std::int64_t, const RuleSetRegistry::Set*, std::size_t>> rules;
    for (const auto& [name, set] : m_book.sets()) {
        for (std::size_t rule = 0; rule < set.tallies.size(); ++rule) {
            if (set.tallies[rule].messages > 0)
                rules.emplace_back(-set.tallies[rule].saved(), &set, rule);
        }
    }
    std::ranges::sort(rules);
    for (const auto& [order, set, rule] : rules | std::views::take(maxRows)) {
        api::Saving& saving = *reply.add_rules();
        saving.set_key(set->codec->set().rules[rule].id.toString().toStdString());
        saving.set_name(titleOf(set->codec->set().rules[rule]).toStdString());
        saving.set_rule_set(set->name);
        set->tallies[rule].writeTo(saving);
    }

    std::vector<std::tuple<std::int64_t, Eui64, const Link*>> links;
    for (const auto& [place, link] : m_links) {
        if (link.eid != Eui64())
            links.emplace_back(-link.tally.saved(), link.eid, &link);
    }
    std::ranges::partial_sort(links, links.begin() + static_cast<std::ptrdiff_t>(std::min(links.size(), maxRows)));
    for (const auto& [order, eid, link] : links | std::views::take(maxRows)) {
        api::Saving& saving = *reply.add_devices();
        saving.set_key(eid.toStdString());
        saving.set_rule_set(setOf(eid) ? setOf(eid)->name : "");
        link->tally.writeTo(saving);
    }
    return reply;
}

} // namespace meshdeck::gateway
