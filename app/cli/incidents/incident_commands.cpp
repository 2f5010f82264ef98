#include "app/cli/incidents/incidents.h"

#include "models/documents/documents.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "models/views/operation_format.h"

namespace meshdeck::cli {
namespace {

struct IncidentArguments {
    std::uint64_t id = 0;
    std::string text;
    std::string pdf;
    std::string csv;
};

/// What has no value is null, so that every incident has the same keys.
QJsonObject incidentToJson(const api::Incident& incident)
{
    QJsonObject object = messageToJson(incident);
    object.remove("wording");
    object["text"] = views::textOf(incident);
    if (!incident.has_end_ms())
        object["end_ms"] = QJsonValue::Null;
    return object;
}

Result<> printIncidents(Invocation& invocation, const api::ListIncidents& request)
{
    return invocation.call(request).map([&](const api::ListIncidents::Reply& reply) {
        TextTable table = tableWithColumns(QStringList{"ID"} + views::incidentColumns());
        QJsonArray incidents;
        for (const api::Incident& incident : reply.incidents()) {
            table.add(QStringList{QString::number(incident.id())} + views::incidentRow(incident, wallClock()).cells);
            incidents.append(incidentToJson(incident));
        }
        if (invocation.json)
            printJson(incidents);
        else
            table.print();
    });
}

void printIncident(const api::GetIncident::Reply& reply)
{
    printLine(views::textOf(reply.incident()));
    printFacts(views::incidentFacts(reply, wallClock()));
    for (const api::GetIncident::Note& note : reply.notes())
        printLine(
            QString("%1  %2: %3").arg(views::clockTime(note.time_ms()), toText(note.user()), toText(note.text())));
    TextTable table = tableWithColumns({"EID", Text::tr("Status"), Text::tr("Name")});
    for (const api::GetIncident::Member& member : reply.members())
        table.add({toText(member.device().eid()), views::roleName(member.role()), toText(member.device().name())});
    table.print();
}

Result<> showIncident(Invocation& invocation, const IncidentArguments& arguments)
{
    api::GetIncident request;
    request.set_id(arguments.id);
    const auto reply = invocation.call(request);
    if (!reply)
        return fail(reply);
    if (Result<> saved = arguments.pdf.empty() ? Result<>() : saveFile(arguments.pdf, documents::crewSheetPdf(*reply));
        !saved)
        return saved;
    if (Result<> saved = arguments.csv.empty() ? Result<>() : saveFile(arguments.csv, documents::crewSheetCsv(*reply));
        !saved)
        return saved;
    if (!invocation.json) {
        printIncident(*reply);
        return {};
    }
    QJsonObject incident = incidentToJson(reply->incident());
    QJsonArray eids;
    for (const std::string& eid : reply->eids())
        eids.append(toText(eid));
    QJsonObject roles;
    for (const api::GetIncident::Member& member : reply->members())
        roles[toText(member.device().eid())] = toText(api::GetIncident::Member::Role_Name(member.role())).toLower();
    incident["eids"] = eids;
    incident["roles"] = roles;
    incident["notes"] = toJsonArray(reply->notes());
    printJson(incident);
    return {};
}

Result<> addNoteToIncident(Invocation& invocation, const IncidentArguments& arguments)
{
    api::NoteIncident request;
    request.set_id(arguments.id);
    request.set_text(toText(arguments.text).toStdString());
    return callQuietly(invocation, request);
}

Result<> assignOwner(Invocation& invocation, const IncidentArguments& arguments)
{
    api::AssignIncident request;
    request.set_id(arguments.id);
    request.set_owner(toText(arguments.text).toStdString());
    return callQuietly(invocation, request);
}

Result<> printTimeline(Invocation& invocation, const api::GetTimeline& request)
{
    return invocation.call(request).map([&](const api::GetTimeline::Reply& reply) {
        TextTable table({Text::tr("TIME"), Text::tr("KIND"), Text::tr("WHAT")});
        QJsonArray entries;
        for (const api::Event& entry : reply.entries()) {
            table.add({formatAbsolute(fromUnixMillis(entry.time_ms())), views::kindName(entry.kind()),
                       views::timelineText(entry)});
            entries.append(QJsonObject{{"time_ms", qint64{entry.time_ms()}},
                                       {"kind", toText(api::Event::Kind_Name(entry.kind())).toLower()},
                                       {"text", views::timelineText(entry)},
                                       {"silenced", entry.silenced()}});
        }
        if (invocation.json)
            printJson(entries);
        else
            table.print();
    });
}

} // namespace

void addIncidentCommands(Commands& commands)
{
    CLI::App& incidents = commands.group("incidents", Text::tr("Outages, each with its cause and its devices"));
    auto [list, wanted] =
        commands.add(incidents, "list", Text::tr("List the open incidents, the largest first"), printIncidents);
    list.add_flag_callback(
        "--all", [&request = wanted] { request.set_all(true); }, help(Text::tr("Also those that have ended")));
    list.add_option_function<std::uint64_t>(
        "--storm", [&request = wanted](std::uint64_t id) { request.set_parent(id); },
        help(Text::tr("The incidents of this storm")));

    auto [show, shown] =
        commands.add(incidents, "show", Text::tr("Show an incident, or save its crew sheet"), showIncident);
    show.add_option("id", shown.id)->required();
    addDocumentOptions(show, shown.pdf, shown.csv);

    auto [note, noted] = commands.add(incidents, "note", Text::tr("Add a note to an incident"), addNoteToIncident);
    note.add_option("id", noted.id)->required();
    note.add_option("text", noted.text)->required();
    auto [assign, assigned] = commands.add(incidents, "assign", Text::tr("Give an incident an owner"), assignOwner);
    assign.add_option("id", assigned.id)->required();
    assign.add_option("owner", assigned.text)->required();
}

void addTimelineCommands(Commands& commands, CLI::App& devices)
{
    auto [timeline, wanted] =
        commands.add(devices, "timeline", Text::tr("Show what has happened to a device, oldest first"), printTimeline);
    timeline.add_option("eid", *wanted.mutable_eid())->required()->check(isEid());
    timeline
        .add_option_function<std::uint32_t>(
            "--limit", [&request = wanted](std::uint32_t limit) { request.set_limit(limit); },
            help(Text::tr("The newest this many (500)")))
        ->check(CLI::Range(1, 5000));
    auto [note, noted] =
        commands.add<api::NoteDevice>(devices, "note", Text::tr("Add a note to a device's timeline"), callQuietly);
    note.add_option("eid", *noted.mutable_eid())->required()->check(isEid());
    addTextOption(note, "text", *noted.mutable_text())->required();
}

} // namespace meshdeck::cli
