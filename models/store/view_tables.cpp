#include "models/store/view_tables.h"

#include "models/api/watch.pb.h"
#include "models/base/text.h"
#include "models/monitoring/silence_cohorts.h"
#include "models/store/incident_tables.h"
#include "models/store/records.h"
#include "models/store/state_log.h"

namespace meshdeck::store {
namespace {

Value orNull(OptionalInt number)
{
    return number ? Value(*number) : Value();
}

/// Of all that `viewRowOf` gives. It spares making the rows of the many devices that have not changed.
std::size_t viewDigestOf(const fleet::Device& device, const QString& group)
{
    const geo::Position position = device.description.position().value_or(geo::Position{1000, 1000});
    return qHashMulti(fingerprint(device.endpoint.address.bytes), fingerprint(asBytes(device.description.name())),
                      device.labels(), static_cast<int>(device.state), static_cast<int>(device.retired),
                      unixMillis(device.lastSeen), device.runs().model, device.runs().firmware,
                      fingerprint(asBytes(device.serial.utf8())), group, device.panNumber(),
                      device.link.hops.valueOr(INT_MIN), device.link.rssi.valueOr(INT_MIN), position.lat, position.lng);
}

std::vector<Value> viewRowOf(const fleet::Device& device, const QString& group, std::int64_t round)
{
    const std::optional<geo::Position> position = device.description.position();
    return {device.eid.value,
            round,
            device.name(),
            device.labels().join(','),
            static_cast<int>(device.state),
            device.retired,
            device.lastSeen == Instant() ? Value() : Value(device.lastSeen),
            device.wasHeard() ? Value(device.endpoint.address.toString()) : Value(),
            device.runs().model,
            device.runs().firmware,
            device.serial.toString(),
            group,
            orNull(device.pan),
            orNull(device.link.hops),
            orNull(device.link.rssi),
            position ? Value(std::llround(1e7 * position->lat)) : Value(),
            position ? Value(std::llround(1e7 * position->lng)) : Value()};
}

std::int64_t dayOf(Instant time)
{
    return time.time_since_epoch() / 24h;
}

} // namespace

DeviceViewScanner::Changes DeviceViewScanner::scan(const fleet::DeviceTable& devices, const fleet::ConfigGroups& groups,
                                                   std::size_t count, std::size_t maxRows)
{
    Changes changes;
    m_written.resize(devices.slotCount());
    for (; count > 0 && m_next < devices.slotCount() && changes.rows.size() + changes.removed.size() < maxRows;
         --count, ++m_next) {
        const fleet::Device* device = devices.at(m_next);
        Written& was = m_written[m_next];
        if (was.digest != 0 && (!device || device->eid != was.eid) && !devices.find(was.eid))
            changes.removed.push_back(was.eid);
        const Written now =
            device ? Written{device->eid, viewDigestOf(*device, groups.of(*device).name) | 1} : Written();
        if (device && (was.eid != now.eid || was.digest != now.digest))
            changes.rows.push_back(viewRowOf(*device, groups.of(*device).name, m_round));
        was = now;
    }
    if (m_next >= devices.slotCount()) {
        m_next = 0;
        if (std::exchange(m_isFirstRound, false))
            changes.completedRound = m_round;
    }
    return changes;
}

Result<> saveDeviceView(Database& database, const DeviceViewScanner::Changes& changes)
{
    Writes run(database);
    for (const Eui64 eid : changes.removed)
        run("DELETE FROM view_devices WHERE eid = ?", {eid.value});
    for (const std::vector<Value>& v : changes.rows) {
        run("REPLACE INTO view_devices VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14], v[15],
             v[16]});
    }
    if (changes.completedRound)
        run("DELETE FROM view_devices WHERE round <> ?", {*changes.completedRound});
    return run.result();
}

Result<> refreshEventView(Database& database)
{
    std::vector<api::Event> events;
    if (Result<> read = database.each("(SELECT record FROM events WHERE id > (SELECT coalesce(max(id), 0) FROM "
                                      "view_events) ORDER BY id LIMIT 10000) UNION ALL "
                                      "SELECT record FROM events e JOIN view_events v ON v.id = e.id WHERE v.is_open = "
                                      "1 AND v.digest <> md5(e.record) UNION ALL SELECT record FROM events e JOIN "
                                      "view_events v ON v.id = e.id WHERE e.is_open = 1 AND v.is_open = 0",
                                      {}, appendRecordTo(events));
        !read)
        return read;
    Writes run(database);
    for (const api::Event& event : events) {
        run("REPLACE INTO view_events VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, (SELECT md5(record) FROM events "
            "WHERE id = ?1))",
            {event.id(), event.severity() != api::Event::INFO && !event.has_cleared_ms(), event.time_ms(),
             event.has_cleared_ms() ? Value(event.cleared_ms()) : Value(),
             toText(api::Event::Kind_Name(event.kind())).toLower(),
             toText(api::Event::Severity_Name(event.severity())).toLower(), toText(event.eid()), event.devices(),
             toText(event.text())});
    }
    run("DELETE FROM view_events WHERE is_open = 0 AND id < (SELECT min(id) FROM events WHERE is_open = 0)", {});
    return run.result();
}

Result<std::int64_t> firstDayToCount(Database& database, Instant now)
{
    return database.number(
        "SELECT least(coalesce((SELECT max(day) FROM view_days), (SELECT min(start_time) FROM watched) / 86400000), ?)",
        {dayOf(now)});
}

Result<DayOfAvailability> countDay(Database& database, const fleet::DeviceTable& devices,
                                   const fleet::FilterNames& names, std::int64_t day)
{
    const Instant start(day * 24h);
    auto silences = loadSilencePlans(database, {start, start + 24h}, names);
    if (!silences)
        return fail(silences);
    return countAvailability(database, {start, start + 24h}).map([&](const monitoring::AvailabilityCounter& counter) {
        monitoring::SilenceCohorts cohorts(counter, std::move(*silences));
        DayOfAvailability counted{day};
        for (const fleet::Device& device : devices.all()) {
            const monitoring::Availability own = cohorts.availabilityOf(device);
            if (own.watched == 0s)
                continue;
            DayOfAvailability::OfPan& pan = counted.pans[device.panNumber()];
            ++pan.devices;
            pan.sum += own;
            if (own.down > 0s)
                counted.downtime.emplace_back(device.eid, own);
        }
        return counted;
    });
}

Result<> saveDay(Database& database, const DayOfAvailability& day, Instant oldest)
{
    std::vector<Value> pans;
    for (const auto& [number, pan] : day.pans)
        pans.insert(pans.end(), {day.day, number, pan.devices, pan.sum.watched.count(), pan.sum.down.count()});
    std::vector<Value> devices;
    for (const auto& [eid, own] : day.downtime)
        devices.insert(devices.end(), {day.day, eid.value, own.watched.count(), own.down.count()});
    Writes run(database);
    run("DELETE FROM view_days WHERE day = ? OR day < ?", {day.day, dayOf(oldest)});
    run("DELETE FROM view_downtime WHERE day = ? OR day < ?", {day.day, dayOf(oldest)});
    return run.result().and_then([&] { return database.append("view_days", 5, pans); }).and_then([&] {
        return database.append("view_downtime", 4, devices);
    });
}

} // namespace meshdeck::store
