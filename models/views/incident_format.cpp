#include "models/views/incident_format.h"

#include "models/api/phrases.h"
#include "models/views/display.h"
#include "models/views/operation_format.h"

#include <QDateTime>
#include <QLocale>

namespace meshdeck::views {
namespace {

constexpr QChar noValue(u'–');

QString lengthOf(const api::Incident& incident, Instant now)
{
    const Instant end = incident.has_end_ms() ? fromUnixMillis(incident.end_ms()) : now;
    return formatDuration(std::chrono::round<Seconds>(std::max(end - fromUnixMillis(incident.start_ms()), 0ms)));
}

QString spanText(double seconds)
{
    return seconds < 1 ? noValue : formatDuration(Seconds(std::llround(seconds)));
}

QString percentText(double share, int decimals)
{
    return Text::tr("%1%").arg(QLocale().toString(100 * share, 'f', decimals));
}

} // namespace

QString clockTime(std::int64_t unixMillis)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis).toString("yyyy-MM-dd HH:mm");
}

QString deviceTitle(const std::string& name, const std::string& eid)
{
    return name.empty() ? shown(eid) : QString("%1 (%2)").arg(shown(name), shown(eid));
}

QString textOf(const api::Incident& incident)
{
    const QString text = incident.has_wording() ? printable(api::toString(incident.wording())) : shown(incident.text());
    return incident.count() > 1 ? Text::tr("%1 It has failed %2 times.").arg(text, formatCount(incident.count()))
                                : text;
}

QString causeName(const api::Incident& incident)
{
    if (incident.incidents() > 0)
        return Text::tr("Storm");
    return QStringList{Text::tr("Device"), Text::tr("Relay"), Text::tr("Border router"), Text::tr("Power")}.value(
        incident.cause());
}

QString severityName(const api::Incident& incident)
{
    if (incident.has_end_ms())
        return Text::tr("Ended");
    if (incident.silenced())
        return Text::tr("Silenced");
    return QStringList{Text::tr("Minor"), Text::tr("Major"), Text::tr("Critical")}.value(incident.severity());
}

QString roleName(api::GetIncident::Member::Role role)
{
    return QStringList{Text::tr("Silent"), Text::tr("Cut off"), Text::tr("Without power"), Text::tr("Behind it")}.value(
        role);
}

int markOf(const api::Incident& incident)
{
    if (incident.has_end_ms())
        return api::Device::UP;
    if (incident.silenced())
        return api::Device::UNHEARD;
    return incident.severity() == api::Incident::MINOR ? api::Device::REGISTERING : api::Device::DOWN;
}

QStringList incidentColumns()
{
    return {Text::tr("Status"), Text::tr("Cause"), Text::tr("Devices"), Text::tr("Began"),
            Text::tr("Length"), Text::tr("Owner"), Text::tr("What")};
}

Fact incidentRow(const api::Incident& incident, Instant now)
{
    return {.cells = {severityName(incident), causeName(incident), formatCount(incident.devices()),
                      clockTime(incident.start_ms()), lengthOf(incident, now), shown(incident.owner()),
                      textOf(incident)},
            .tooltip = textOf(incident),
            .mark = markOf(incident)};
}

std::vector<Fact> incidentFacts(const api::GetIncident::Reply& reply, Instant now)
{
    const api::Incident& incident = reply.incident();
    std::vector<Fact> facts{{{Text::tr("Cause"), causeName(incident)}},
                            {{Text::tr("Status"), severityName(incident)}},
                            {{Text::tr("Devices"), formatCount(incident.devices())}},
                            {{Text::tr("Began"), clockTime(incident.start_ms())}}};
    if (incident.has_end_ms())
        facts.push_back({{Text::tr("Ended", "before a time"), clockTime(incident.end_ms())}});
    facts.push_back({{Text::tr("Length"), lengthOf(incident, now)}});
    if (!reply.pan().empty())
        facts.push_back({{Text::tr("PAN"), shown(reply.pan())}});
    facts.push_back({{Text::tr("Owner"), incident.owner().empty() ? Text::tr("Nobody") : shown(incident.owner())}});
    return facts;
}

std::vector<Fact> whereaboutsOf(const api::Device& device)
{
    std::vector<Fact> facts{{{Text::tr("Name"), device.name().empty() ? noValue : shown(device.name())}},
                            {{"EID", shown(device.eid())}}};
    for (const api::Property& property : device.properties())
        facts.push_back({{shown(property.name()), shown(property.value())}});
    if (device.has_lat())
        facts.push_back(
            {{Text::tr("Position"), QString("%1, %2").arg(device.lat(), 0, 'f', 6).arg(device.lng(), 0, 'f', 6)}});
    if (!device.model().empty())
        facts.push_back({{Text::tr("Model"), shown(device.model())}});
    if (!device.serial().empty())
        facts.push_back({{Text::tr("Serial"), shown(device.serial())}});
    return facts;
}

QString timelineText(const api::Event& entry)
{
    const bool isAction = entry.kind() == api::Event::ACTION && !entry.user().empty();
    return isAction ? shown(entry.user()) + ": " + textOf(entry) : textOf(entry);
}

QStringList silenceColumns()
{
    return {"ID",
            Text::tr("Status"),
            Text::tr("Filter"),
            Text::tr("From"),
            Text::tr("Until"),
            Text::tr("Window"),
            Text::tr("Author"),
            Text::tr("Reason")};
}

Fact silenceRow(const api::Silence& silence, Instant now)
{
    QString status = silence.active() ? Text::tr("Active") : Text::tr("Planned");
    if (silence.has_until_ms() && fromUnixMillis(silence.until_ms()) <= now)
        status = Text::tr("Ended");
    return {{QString::number(silence.id()), status, shown(silence.filter()), clockTime(silence.from_ms()),
             silence.has_until_ms() ? clockTime(silence.until_ms()) : noValue, shown(silence.window()),
             shown(silence.author()), shown(silence.reason())}};
}

QStringList targetColumns()
{
    return {Text::tr("Name"),   Text::tr("Address"), Text::tr("Severity"),
            Text::tr("Filter"), Text::tr("Waiting"), Text::tr("Problem")};
}

Fact targetRow(const api::Target& target)
{
    const QStringList severities{Text::tr("Everything"), Text::tr("Warning"), Text::tr("Critical")};
    return {.cells = {shown(target.name()), shown(target.address()), severities.value(target.severity()),
                      shown(target.filter()), formatCount(target.waiting()), shown(target.problem())},
            .mark = target.problem().empty() ? api::Device::UP : api::Device::DOWN};
}

QStringList scheduleColumns()
{
    return {Text::tr("Name"),   Text::tr("Period"),           Text::tr("Rows"),
            Text::tr("Filter"), Text::tr("Next period ends"), Text::tr("Recipients")};
}

Fact scheduleRow(const api::ReportSchedule& schedule)
{
    return {{shown(schedule.name()),
             QStringList{Text::tr("Day"), Text::tr("Week"), Text::tr("Month")}.value(schedule.every()),
             rowKindName(schedule.by()), shown(schedule.filter()), clockTime(schedule.next_ms()),
             shown(schedule.to())}};
}

QString rowKindName(api::GetAvailability::By by)
{
    return QStringList{Text::tr("Fleet"),    Text::tr("PAN"),    Text::tr("Group"), Text::tr("Label"),
                       Text::tr("Firmware"), Text::tr("Device"), Text::tr("Area")}
        .value(by);
}

QString availabilityText(const api::GetAvailability::Row& row)
{
    return row.watched_s() > 0 ? percentText(row.availability(), 3) : noValue;
}

QString changeText(const api::GetAvailability::Row& row)
{
    if (!row.has_previous() || row.watched_s() <= 0)
        return noValue;
    const double points = std::round(1e5 * (row.availability() - row.previous())) / 1e3;
    QString size = QLocale().toString(std::abs(points), 'f', 3);
    if (points == 0)
        return size;
    return (points > 0 ? u'+' : u'−') + size;
}

QStringList availabilityColumns(api::GetAvailability::By by)
{
    return {rowKindName(by),         Text::tr("Devices"), Text::tr("Availability"), Text::tr("Change, points"),
            Text::tr("Unavailable"), Text::tr("Silenced")};
}

Fact availabilityRow(const api::GetAvailability::Row& row)
{
    return {{row.key().empty() ? noValue : deviceTitle(row.name(), row.key()), formatCount(row.devices()),
             availabilityText(row), changeText(row), spanText(row.down_s()), spanText(row.silenced_s())}};
}

std::vector<Fact> reportFigures(const api::GetAvailability::Reply& report)
{
    const api::GetAvailability::Row& total = report.total();
    return {{{Text::tr("Availability"), availabilityText(total)}},
            {{Text::tr("The period before"), total.has_previous() ? percentText(total.previous(), 3) : noValue}},
            {{Text::tr("Devices"), formatCount(total.devices())}},
            {{Text::tr("Incidents"), formatCount(report.incidents().count())}},
            {{Text::tr("Median time to restore"), spanText(report.incidents().median_restore_s())}}};
}

QString uncountedTimeText(const api::GetAvailability::Reply& report)
{
    const api::GetAvailability::Row& total = report.total();
    const double all = total.watched_s() + total.silenced_s() + total.unwatched_s();
    return Text::
        tr("The service was watching for %1 of the %2. Of the devices' time, %3 was not watched and %4 was silenced. "
           "Neither counts as available or as unavailable.")
            .arg(formatDuration(Duration(report.watched_ms())),
                 formatDuration(Duration(report.to_ms() - report.from_ms())),
                 percentText(all > 0 ? total.unwatched_s() / all : 0, 2),
                 percentText(all > 0 ? total.silenced_s() / all : 0, 2));
}

} // namespace meshdeck::views
