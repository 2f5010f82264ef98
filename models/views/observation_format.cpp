#include "models/views/observation_format.h"

#include "models/base/bytes.h"
#include "models/views/display.h"

namespace meshdeck::views {

namespace {

using Observation = api::Observation;

QString modeOf(const Observation& observation)
{
    if (observation.stopped())
        return observation.role() == Observation::SERVER ? Text::tr("Unicast only") : Text::tr("Cancelled");
    return QStringList{Text::tr("Waiting"), Text::tr("Unicast"), Text::tr("Group"), Text::tr("Polling")}.value(
        observation.mode());
}

QString shortValue(const api::Notice& value)
{
    QStringList parts;
    for (const api::Notice::Reading& reading : value.readings())
        parts
            << (shown(reading.name()) + ' ' + QString::number(reading.value()) + ' ' + shown(reading.unit())).trimmed();
    const bool hasNames = !value.readings().empty() && !value.readings(0).name().empty();
    const QString told = hasNames ? parts.join(", ") : printable(toText(value.text()).left(200));
    return value.problem().empty() ? told : told + " (" + shown(value.problem()) + ')';
}

QString savingsOf(const Observation& observation)
{
    const std::uint64_t sent = observation.packets();
    const std::uint64_t plain = observation.unicast_packets();
    if (sent >= plain)
        return Text::tr("%1 packets, where unicast needs %2.").arg(formatCount(sent), formatCount(plain));
    return Text::tr("%1 packets instead of %2: %3% saved.")
        .arg(formatCount(sent), formatCount(plain))
        .arg(100 * (plain - sent) / plain);
}

} // namespace

QStringList observationHeader()
{
    return {Text::tr("Observation"), Text::tr("Role"), Text::tr("Mode"),
            Text::tr("Protection"),  Text::tr("Age"),  Text::tr("Last value")};
}

Fact rowOf(const Observation& observation, Instant now)
{
    const bool isIdle = observation.stopped() && observation.role() == Observation::CLIENT;
    api::Device::State mark =
        isIdle ? api::Device::UNHEARD
               : (observation.mode() == Observation::WAITING ? api::Device::REGISTERING : api::Device::UP);
    if (!observation.problem().empty())
        mark = api::Device::DOWN;
    const api::Notice& last = observation.last();
    return {{printable(toText(observation.name()).left(60)),
             QStringList{Text::tr("Client"), Text::tr("Server"), Text::tr("Proxy")}.value(observation.role()),
             modeOf(observation),
             QStringList{Text::tr("None"), "DTLS", "OSCORE", "Group OSCORE"}.value(observation.protection()),
             observation.has_last()
                 ? formatDuration(std::chrono::floor<Seconds>(std::max(now - fromUnixMillis(last.time_ms()), 0ms)))
                 : "–",
             observation.has_last() ? shortValue(last) : "–"},
            shown(observation.name()) + '\n' +
                (observation.has_last() ? formatAbsolute(fromUnixMillis(last.time_ms())) + '\n' : "") +
                summaryOf(observation),
            {},
            mark};
}

QString summaryOf(const Observation& observation)
{
    if (!observation.problem().empty())
        return shown(observation.problem());
    const QString group = shown(observation.group().group());
    const auto alone = static_cast<int>(observation.unicast_observers());
    if (observation.role() == Observation::PROXY)
        return Text::tr("The proxy listens to %1 for %Ln client(s).", nullptr, alone).arg(group);
    if (observation.role() == Observation::SERVER && !observation.has_group())
        return Text::tr("%Ln observer(s), notified one by one.", nullptr, alone);
    if (observation.role() == Observation::SERVER)
        return Text::tr("About %Ln observer(s) at %1.", nullptr,
                        static_cast<int>(std::lround(observation.group_observers())) + alone)
                   .arg(group) +
               ' ' + savingsOf(observation) + (observation.counting() ? ' ' + Text::tr("Counting…") : QString());
    if (observation.stopped())
        return Text::tr("It is cancelled. Its log stays until it is removed.");
    return QStringList{Text::tr("Waiting for the server's answer."),
                       Text::tr("The server notifies this client on its own."),
                       Text::tr("The server notifies the group %1.").arg(group),
                       Text::tr("The resource cannot be observed, so it is fetched whenever it goes stale.")}
        .value(observation.mode());
}

std::vector<Fact> factsOf(const Observation& observation)
{
    std::vector<Fact> sections;
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            sections.back().children.push_back({{name, value}});
    };
    if (observation.has_group()) {
        const api::GroupObservation& group = observation.group();
        sections.push_back({{Text::tr("Group observation")}});
        add(Text::tr("Phantom request"), shown(group.phantom_request()));
        add(Text::tr("From"), shown(group.server()));
        add(Text::tr("To"), shown(group.group()));
        add(Text::tr("Token"), toHex(asBytes(group.token())));
        add(Text::tr("Encoding"), shown(group.encoding()));
        add(Text::tr("OSCORE group"), shown(group.oscore_group()));
        add(Text::tr("Its identifier"), toHex(asBytes(group.group_id())));
        add(Text::tr("Join at"), shown(group.join_uri()));
    }
    sections.push_back({{Text::tr("Since it began")}});
    add(Text::tr("Resource"), shown(observation.plan().uri() + observation.publication().path()));
    add(Text::tr("Through"), shown(observation.plan().proxy()));
    add(Text::tr("Values"), formatCount(observation.accepted()));
    if (observation.role() == Observation::SERVER) {
        add(Text::tr("Traffic"), savingsOf(observation));
    } else {
        add(Text::tr("Missed"), formatCount(observation.missed()));
        add(Text::tr("Rejected"), formatCount(observation.rejected()));
    }
    return sections;
}

QStringList noticeHeader()
{
    return {Text::tr("Time"), Text::tr("What"), "Observe", Text::tr("Detail")};
}

Fact rowOf(const api::Notice& notice)
{
    static constexpr std::array marks{api::Device::UP, api::Device::DOWN, api::Device::REGISTERING,
                                      api::Device::UNHEARD, api::Device::UNHEARD};
    const QStringList kinds{notice.multicast() ? Text::tr("Multicast") : Text::tr("Value"), Text::tr("Rejected"),
                            Text::tr("Gap"), Text::tr("Note"), Text::tr("Count")};
    const QString more =
        notice.repeats() == 0 ? QString() : ' ' + Text::tr("(and %1 more)").arg(formatCount(notice.repeats()));
    return {{formatAbsolute(fromUnixMillis(notice.time_ms())), kinds.value(notice.kind()),
             notice.has_observe() ? QString::number(notice.observe()) : QString(),
             printable(toText(notice.text()).left(300)) + more},
            {},
            {},
            marks[static_cast<std::size_t>(notice.kind()) % marks.size()]};
}

QString answerText(const api::AskResource::Reply& reply)
{
    const api::Notice& value = reply.value();
    const bool hasReadings = !value.readings().empty() && !value.readings(0).name().empty();
    QStringList lines{shown(reply.code())};
    if (!hasReadings)
        lines << printable(toText(value.text()).left(2000)) << shown(value.problem());
    else
        lines << shortValue(value);
    if (!reply.location().empty())
        lines << Text::tr("Location: %1").arg(shown(reply.location()));
    lines << shown(reply.problem());
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace meshdeck::views
