#include "models/documents/documents.h"

#include "models/documents/pdf_document.h"
#include "models/inventory/cells.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"

#include "models/documents/map_figure.h"
#include "models/geo/messages.h"
#include <set>

namespace meshdeck::documents {
namespace {

using Member = api::GetIncident::Member;

std::set<std::string> propertiesOf(const api::GetIncident::Reply& incident)
{
    std::set<std::string> names;
    for (const Member& member : incident.members()) {
        for (const api::Property& property : member.device().properties())
            names.insert(property.name());
    }
    return names;
}

QString valueOf(const api::Device& device, const std::string& name)
{
    const auto found = std::ranges::find(device.properties(), name, &api::Property::name);
    return found == device.properties().end() ? QString() : views::shown(found->value());
}

bool isToBeVisited(const api::GetIncident::Reply& incident, const Member& member)
{
    return member.device().eid() == incident.incident().eid();
}

MapFigure mapOf(const api::GetIncident::Reply& incident)
{
    using Mark = MapFigure::Mark;
    MapFigure figure{.outline = geo::fromMessage(incident.outline()),
                     .legend = {{Mark::Fair, views::roleName(Member::AT_RISK)},
                                {Mark::Bad, Text::tr("Affected")},
                                {Mark::Target, Text::tr("The device to visit")}}};
    for (const Member& member : incident.members()) {
        const geo::Position position{member.device().lat(), member.device().lng()};
        if (!member.device().has_lat())
            continue;
        if (isToBeVisited(incident, member))
            figure.spots.push_back({position, Mark::Target, 4});
        else
            figure.spots.push_back({position, member.role() == Member::AT_RISK ? Mark::Fair : Mark::Bad});
    }
    return figure;
}

/// A page has room for two properties, and the CSV has all. An address goes first.
void addOtherDevices(PdfDocument& document, const api::GetIncident::Reply& incident)
{
    const std::set<std::string> all = propertiesOf(incident);
    std::vector<std::string> properties(all.begin(), all.end());
    std::ranges::stable_partition(
        properties, [](const std::string& name) { return toText(name).contains("addr", Qt::CaseInsensitive); });
    properties.resize(std::min<std::size_t>(properties.size(), 2));

    std::vector<PdfDocument::Column> columns{{Text::tr("Name"), 1.3}, {"EID", 1.4}, {Text::tr("Status"), 1}};
    for (const std::string& name : properties)
        columns.push_back({views::shown(name), columns.size() == 3 ? 1.7 : 1.1});
    std::vector<views::Fact> rows;
    for (const Member& member : incident.members()) {
        if (isToBeVisited(incident, member))
            continue;
        QStringList cells{views::shown(member.device().name()), views::shown(member.device().eid()),
                          views::roleName(member.role())};
        for (const std::string& name : properties)
            cells << valueOf(member.device(), name);
        rows.push_back({cells});
    }
    if (rows.empty())
        return;
    document.heading(Text::tr("Other devices that are affected: %1").arg(formatCount(rows.size())));
    document.table(columns, rows);
    if (std::cmp_less(incident.members_size(), incident.incident().devices()))
        document.paragraph(Text::tr("The list has %1 of the %2 devices.")
                               .arg(incident.members_size())
                               .arg(incident.incident().devices()),
                           true);
}

} // namespace

QByteArray crewSheetPdf(const api::GetIncident::Reply& incident, const Backdrop& backdrop)
{
    PdfDocument document(Text::tr("Crew sheet for incident %1").arg(incident.incident().id()),
                         views::textOf(incident.incident()));
    document.heading(Text::tr("Where to go"));
    if (!incident.members().empty() && isToBeVisited(incident, incident.members(0)))
        document.facts(views::whereaboutsOf(incident.members(0).device()));
    else if (incident.incident().incidents() > 0)
        document.paragraph(Text::tr("This is a storm. Each of its incidents has a crew sheet of its own."));
    else
        document.paragraph(Text::tr("To the border router of PAN %1, and its link to the backhaul.")
                               .arg(views::shown(incident.pan())));
    mapOf(incident).addTo(document, Text::tr("Map"), backdrop);

    document.heading(Text::tr("The incident"));
    document.facts(views::incidentFacts(incident, wallClock()));
    if (!incident.notes().empty())
        document.heading(Text::tr("Notes"));
    for (const api::GetIncident::Note& note : incident.notes())
        document.facts(
            {{{views::clockTime(note.time_ms()), views::shown(note.user()) + ": " + views::shown(note.text())}}});
    addOtherDevices(document, incident);
    return document.finish();
}

QByteArray crewSheetCsv(const api::GetIncident::Reply& incident)
{
    const std::set<std::string> properties = propertiesOf(incident);
    QList<QStringList> rows{{"visit", "role", "eid", "name", "lat", "lng", "model", "serial"}};
    for (const std::string& name : properties)
        rows.front() << views::csvCell(toText(name));
    for (const Member& member : incident.members()) {
        const api::Device& device = member.device();
        const auto degrees = [&](double value) {
            return device.has_lat() ? QString::number(value, 'f', 6) : QString();
        };
        QStringList row{isToBeVisited(incident, member) ? "yes" : "no",
                        toText(Member::Role_Name(member.role())).toLower(),
                        inventory::writeEid(Eui64::parse(device.eid()).value_or(Eui64())),
                        views::csvCell(toText(device.name())),
                        degrees(device.lat()),
                        degrees(device.lng()),
                        views::csvCell(toText(device.model())),
                        views::csvCell(toText(device.serial()))};
        for (const std::string& name : properties)
            row << views::csvCell(valueOf(device, name));
        rows << row;
    }
    return csvOf(rows);
}

} // namespace meshdeck::documents
