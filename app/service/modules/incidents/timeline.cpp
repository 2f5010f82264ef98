#include "app/service/modules/incidents/incidents.h"

#include "app/service/runtime/requests.h"
#include "models/api/topics.h"
#include "models/store/incident_tables.h"
#include "models/store/monitoring_tables.h"

namespace meshdeck::service {
namespace {

Result<const fleet::Device*> deviceNamed(const std::string& text, const ReadView& view)
{
    const auto eid = Eui64::parse(text);
    if (!eid)
        return fail(eid);
    const fleet::Device* device = view.devices.find(*eid);
    if (!device)
        return fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(eid->toString()));
    return device;
}

Phrase partIn(const api::Incident& incident, const monitoring::IncidentMember& member, const ReadView& view)
{
    if (member.role == api::GetIncident::Member::WITHOUT_POWER)
        return Text::phrase("Without power, in incident %1.").arg(incident.id());
    if (incident.eid().empty())
        return Text::phrase("Cut off by its border router, in incident %1.").arg(incident.id());
    if (member.role == api::GetIncident::Member::SILENT)
        return Text::phrase("Its first missed report, in incident %1.").arg(incident.id());
    const auto cause = deviceNamed(incident.eid(), view);
    const QString title = cause ? fleet::titleOf(**cause) : toText(incident.eid());
    if (incident.cause() == api::Incident::POWER)
        return Text::phrase("Cut off by the power cut at %1, in incident %2.").arg(title, incident.id());
    return Text::phrase("Cut off by %1, in incident %2.").arg(title, incident.id());
}

/// Why the device was away, and what people have noted on those incidents.
Result<> addIncidentEntries(std::vector<api::Event>& entries, Eui64 eid, std::size_t limit, const ReadView& view)
{
    const auto parts = store::loadIncidentsOf(view.database, eid, limit);
    if (!parts)
        return fail(parts);
    for (const monitoring::IncidentMember& part : *parts) {
        const auto incident = store::loadIncident(view.database, part.incident);
        const auto notes = store::loadIncidentNotes(view.database, part.incident);
        if (!incident || !notes)
            return incident ? fail(notes) : fail(incident);
        entries.push_back(events::eventOf(api::Event::OUTAGE, partIn(*incident, part, view)));
        entries.back().set_time_ms(unixMillis(part.since));
        for (const api::GetIncident::Note& note : *notes) {
            entries.push_back(events::eventOf(
                api::Event::ACTION, Text::phrase("Note on incident %1: %2").arg(part.incident, toText(note.text()))));
            entries.back().set_time_ms(note.time_ms());
            entries.back().set_user(note.user());
        }
    }
    return {};
}

Result<api::GetTimeline::Reply> timelineOf(const api::GetTimeline& request, const ReadView& view)
{
    const auto device = deviceNamed(request.eid(), view);
    if (!device)
        return fail(device);
    const Eui64 eid = (*device)->eid;
    const std::uint32_t limit = request.limit() == 0 ? 500 : std::min(request.limit(), 5000U);
    auto entries = store::loadEventsOf(view.database, eid, limit);
    if (!entries)
        return fail(entries);
    const auto actions = store::loadActionsOn(view.database, eid, limit);
    if (!actions)
        return fail(actions);
    entries->insert(entries->end(), actions->begin(), actions->end());
    std::ranges::reverse(*entries);
    if (const Result<> added = addIncidentEntries(*entries, eid, limit, view); !added)
        return fail(added);

    std::ranges::stable_sort(*entries, {}, &api::Event::time_ms);
    api::GetTimeline::Reply reply;
    reply.mutable_entries()->Assign(entries->end() - std::min<std::ptrdiff_t>(std::ssize(*entries), limit),
                                    entries->end());
    return reply;
}

/// The audit record is the note.
void noteDevice(const Call<api::NoteDevice>& call, const ReadView& view)
{
    const auto device = checkedNote(call.request().text()).and_then([&](const QString&) {
        return deviceNamed(call.request().eid(), view);
    });
    if (!device) {
        call.reply(fail(device));
        return;
    }
    call.commit([eid = (*device)->eid](Transaction& transaction) {
        transaction.noteDevices(std::array{eid});
        return api::NoteDevice::Reply();
    });
}

} // namespace

void addTimeline(Runtime& runtime)
{
    addQuery<api::GetTimeline>(runtime, api::Token::VIEWER,
                               "Gives a device's events, incidents, actions and notes in the order of time.",
                               timelineOf);
    addStagedCommand<api::NoteDevice>(
        runtime, api::Token::OPERATOR, "Adds a note to a device's timeline.", api::topic::events,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Note: %1").arg(toText(request.text()).trimmed()), 1};
        },
        noteDevice);
}

} // namespace meshdeck::service
