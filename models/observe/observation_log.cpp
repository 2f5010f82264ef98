#include "models/observe/observation_log.h"

#include "models/base/text.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::observe {

ObservationLog::ObservationLog(const std::vector<api::Observation>& stored)
{
    for (const api::Observation& record : stored) {
        m_lastId = std::max(m_lastId, record.id());
        if (record.role() == api::Observation::PROXY || record.plan().temporary())
            m_removed.push_back(record.id());
        else
            m_records[record.id()] = record;
    }
}

std::uint64_t ObservationLog::add(api::Observation record)
{
    record.set_id(++m_lastId);
    m_records[m_lastId] = std::move(record);
    m_edited.insert(m_lastId);
    return m_lastId;
}

void ObservationLog::remove(std::uint64_t id)
{
    m_records.erase(id);
    m_rejections.erase(id);
    m_edited.erase(id);
    m_removed.push_back(id);
}

api::Observation& ObservationLog::edit(std::uint64_t id)
{
    m_edited.insert(id);
    return m_records.at(id);
}

const api::Notice& ObservationLog::append(std::uint64_t id, api::Notice notice, Now now)
{
    api::Observation& record = edit(id);
    record.set_last_notice(record.last_notice() + 1);
    notice.set_number(record.last_notice());
    notice.set_time_ms(unixMillis(now.wall));
    if (record.role() != api::Observation::CLIENT)
        notice.set_observers(record.group_observers() + record.unicast_observers());
    return m_notices[{id, record.last_notice()}] = std::move(notice);
}

void ObservationLog::logValue(std::uint64_t id, const coap::Message& response, bool isMulticast, Now now)
{
    api::Notice notice = valueOf(response);
    notice.set_multicast(isMulticast);
    api::Observation& record = edit(id);
    record.set_accepted(record.accepted() + 1);
    *record.mutable_last() = append(id, std::move(notice), now);
    if (onValue)
        onValue(record, now);
}

void ObservationLog::log(std::uint64_t id, api::Notice::Kind kind, const QString& text, Now now)
{
    api::Notice notice;
    notice.set_kind(kind);
    notice.set_text(text.toStdString());
    const api::Notice& added = append(id, std::move(notice), now);
    if (kind == api::Notice::REJECTED)
        m_rejections[id].last = added;
}

void ObservationLog::reject(std::uint64_t id, const QString& why, Now now)
{
    constexpr int mostInAMinute = 12;
    api::Observation& record = edit(id);
    record.set_rejected(record.rejected() + 1);
    Rejections& rejections = m_rejections[id];
    if (now.running >= rejections.windowEnd)
        rejections = {rejections.last, now.running + 1min};
    const bool isSameAgain =
        rejections.last.number() == record.last_notice() && rejections.last.text() == why.toStdString();
    if (!isSameAgain && ++rejections.inWindow <= mostInAMinute) {
        log(id, api::Notice::REJECTED, why, now);
        return;
    }
    rejections.last.set_repeats(rejections.last.repeats() + 1);
    m_notices[{id, rejections.last.number()}] = rejections.last;
}

void ObservationLog::setProblem(std::uint64_t id, const QString& problem, Now now)
{
    if (at(id).problem() == problem.toStdString())
        return;
    edit(id).set_problem(problem.toStdString());
    if (!problem.isEmpty())
        log(id, api::Notice::NOTE, problem, now);
}

ObservationLog::Changes ObservationLog::takeChanges()
{
    Changes changes{.removed = std::exchange(m_removed, {})};
    for (const std::uint64_t id : std::exchange(m_edited, {}))
        changes.records.push_back(at(id));
    for (auto& [key, notice] : std::exchange(m_notices, {}))
        changes.notices.emplace_back(key.first, std::move(notice));
    return changes;
}

api::Notice valueOf(const coap::Message& response)
{
    api::Notice notice;
    notice.set_payload(std::string(asText(response.payload)));
    if (const auto number = response.unsignedValue(coap::OptionNumber::Observe))
        notice.set_observe(*number);
    if (const auto format = response.unsignedValue(coap::OptionNumber::ContentFormat))
        notice.set_content_format(*format);
    return notice;
}

void interpret(api::Notice& notice, const std::string& uri)
{
    if (notice.kind() != api::Notice::VALUE)
        return;
    const auto read = coap::Representation::of(
        notice.has_content_format() ? std::optional(notice.content_format()) : std::nullopt, asBytes(notice.payload()),
        {toText(uri), notice.time_ms() != 0 ? fromUnixMillis(notice.time_ms()) : wallClock()});
    notice.set_text(read.text.toStdString());
    notice.set_problem(read.problem.toStdString());
    for (const coap::Representation::Reading& found : read.readings) {
        api::Notice::Reading& reading = *notice.add_readings();
        reading.set_name(found.name.toStdString());
        reading.set_value(found.value);
        reading.set_unit(found.unit.toStdString());
        if (found.time)
            reading.set_time_ms(unixMillis(*found.time));
        for (const auto& [time, value] : found.earlier) {
            api::Notice::Reading::Earlier& earlier = *reading.add_earlier();
            earlier.set_time_ms(unixMillis(time));
            earlier.set_value(value);
        }
    }
}

api::GroupObservation describe(const Informative& informative, const coap::Message& phantom)
{
    using enum coap::OptionNumber;
    QStringList parts{(phantom.code == coap::Code::Get ? "GET " : "FETCH ") + toText(coap::pathOf(phantom))};
    for (const auto& [number, value] : phantom.options) {
        if (number == Observe)
            parts << QString("Observe %1").arg(readBigEndian(value));
        else if (number == UriHost || number == UriQuery)
            parts << (number == UriHost ? "Uri-Host " : "Uri-Query ") + toText(std::string(asText(value)));
        else if (number != UriPath)
            parts << Text::tr("option %1: %2").arg(static_cast<int>(number)).arg(toHex(value));
    }
    if (const auto header = informative.phantom ? oscore::Header::of(*informative.phantom, true) : fail(QString()))
        parts << Text::tr("signed by member %1 with partial IV %2")
                     .arg(toHex(header->kid.value_or(Bytes())))
                     .arg(readBigEndian(header->partialIv));

    api::GroupObservation group;
    group.set_server(informative.transport.server.toString().toStdString());
    group.set_group(informative.transport.group.toString().toStdString());
    group.set_token(std::string(asText(informative.transport.token)));
    group.set_phantom_request(parts.join(", ").toStdString());
    group.set_encoding(informative.encoding == Encoding::Draft04 ? "draft-04" : "working-group");
    group.set_oscore_group(informative.oscoreGroup);
    group.set_group_id(std::string(asText(NotificationVerifier::groupIdOf(informative).value_or(Bytes()))));
    group.set_join_uri(informative.joinUri);
    group.set_data(std::string(asText(informative.encode())));
    return group;
}

} // namespace meshdeck::observe
