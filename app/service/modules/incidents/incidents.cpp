#include "app/service/modules/incidents/incidents.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/listing.h"
#include "models/events/stream_entries.h"
#include "models/geo/messages.h"
#include "models/monitoring/mesh.h"
#include "models/query/device_message.h"
#include "models/store/incident_tables.h"
#include "models/store/stream_tables.h"

namespace meshdeck::service {
namespace {

using Member = api::GetIncident::Member;

/// By the parents that were last reported.
std::vector<Eui64> devicesBehind(const fleet::Device& relay, const fleet::DeviceTable& devices)
{
    if (relay.behind == 0 || !relay.pan)
        return {};
    const api::GetMesh::Reply mesh = monitoring::meshOf(devices, *relay.pan, monitoring::PanKey::Number);
    const std::string top = relay.eid.toStdString();
    std::vector<bool> isInBranch;
    std::vector<Eui64> behind;
    for (const api::GetMesh::Node& node : mesh.nodes()) {
        const bool isBehind = node.has_parent() && isInBranch[node.parent()];
        isInBranch.push_back(isBehind || node.eid() == top);
        if (isBehind)
            behind.push_back(Eui64::parse(node.eid()).value_or(Eui64()));
    }
    return behind;
}

void addMembers(api::GetIncident::Reply& reply, std::vector<monitoring::IncidentMember> members, const ReadView& view)
{
    constexpr std::size_t mostDescribed = 2000;
    const auto cause = Eui64::parse(reply.incident().eid());
    std::ranges::stable_sort(members, std::greater(), [&](const monitoring::IncidentMember& member) {
        return std::pair(cause && *cause == member.eid, member.role == Member::WITHOUT_POWER);
    });
    std::set<Eui64> listed;
    geo::Path positions;
    const auto describe = [&](Eui64 eid, Member::Role role) {
        if (std::cmp_greater_equal(reply.members_size(), mostDescribed))
            return;
        Member& member = *reply.add_members();
        member.set_role(role);
        member.mutable_device()->set_eid(eid.toStdString());
        if (const fleet::Device* device = view.devices.find(eid))
            query::fill(*member.mutable_device(), *device, view.filterNames());
    };
    for (const monitoring::IncidentMember& member : members) {
        if (!listed.insert(member.eid).second)
            continue;
        reply.add_eids(member.eid.toStdString());
        describe(member.eid, member.role);
        const fleet::Device* device = view.devices.find(member.eid);
        if (const auto position = device ? device->description.position() : std::nullopt)
            positions.push_back(*position);
    }
    *reply.mutable_outline() = geo::toMessage(geo::convexHull(positions));
    const fleet::Device* relay = cause && !reply.incident().has_end_ms() ? view.devices.find(*cause) : nullptr;
    for (const Eui64 eid : relay ? devicesBehind(*relay, view.devices) : std::vector<Eui64>()) {
        if (!listed.contains(eid))
            describe(eid, Member::AT_RISK);
    }
}

Result<api::GetIncident::Reply> describeIncident(const api::Incident& incident, const QString& pan,
                                                 const ReadView& view)
{
    constexpr std::size_t mostEids = 200'000;
    auto members = store::loadIncidentMembers(view.database, incident.id(), mostEids);
    if (!members)
        return fail(members);
    const auto notes = store::loadIncidentNotes(view.database, incident.id());
    if (!notes)
        return fail(notes);
    api::GetIncident::Reply reply;
    *reply.mutable_incident() = incident;
    reply.set_pan(pan.toStdString());
    reply.mutable_notes()->Assign(notes->begin(), notes->end());
    addMembers(reply, std::move(*members), view);
    return reply;
}

void giveIncident(Runtime& runtime, const fleet::PanTable& pans, const Call<api::GetIncident>& call,
                  const ReadView& view)
{
    const auto incident = store::loadIncident(view.database, call.request().id());
    if (!incident) {
        call.reply(fail(incident));
        return;
    }
    const auto nameOfPan = [&pans, incident] {
        const fleet::Pan* pan = incident->has_pan_number() ? pans.find(incident->pan_number()) : nullptr;
        return pan ? pan->title() : QString();
    };
    runtime.askWorker(nameOfPan, [call, incident](const QString& pan, const ReadView& later) {
        call.reply(describeIncident(*incident, pan, later));
    });
}

/// Commits the write if the incident exists and `checked` is no error.
template <typename Request>
void changeIncident(events::EventLog& log, const Call<Request>& call, const ReadView& view, const Result<>& checked,
                    const Write& write)
{
    const auto incident = checked.and_then([&] { return store::loadIncident(view.database, call.request().id()); });
    if (!incident) {
        call.reply(fail(incident));
        return;
    }
    call.commit([&log, write, id = incident->id()](Transaction& transaction) {
        transaction.write(write);
        transaction.write([entry = events::entryForIncident(id, log, transaction.now())](store::Database& database) {
            return store::appendToStream(database, entry);
        });
        return typename Request::Reply();
    });
}

void noteIncident(events::EventLog& log, const Call<api::NoteIncident>& call, const ReadView& view)
{
    const Result<QString> text = checkedNote(call.request().text());
    api::GetIncident::Note note;
    note.set_time_ms(unixMillis(wallClock()));
    note.set_user(call.user().toStdString());
    note.set_text(text.value_or(QString()).toStdString());
    changeIncident(log, call, view, text.map([](const QString&) {}),
                   [id = call.request().id(), note](store::Database& database) {
                       return store::addIncidentNote(database, id, note);
                   });
}

void assignIncident(events::EventLog& log, const Call<api::AssignIncident>& call, const ReadView& view)
{
    const QString owner = toText(call.request().owner()).trimmed();
    changeIncident(log, call, view, owner.isEmpty() ? Result<>() : checkTitle(owner),
                   [id = call.request().id(), owner](store::Database& database) {
                       return store::saveIncidentOwner(database, id, owner);
                   });
}

} // namespace

Result<QString> checkedNote(const std::string& text)
{
    constexpr qsizetype longest = 2000;
    QString note = toText(text).trimmed();
    if (note.isEmpty() || note.size() > longest || note.contains(QChar(0)))
        return fail(Text::tr("A note has from 1 to %1 characters of text.").arg(formatCount(longest)));
    return note;
}

void addIncidents(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log)
{
    addQuery<api::ListIncidents>(
        runtime, api::Token::VIEWER, "Lists the incidents, the largest open ones first.",
        [](const auto& request, const ReadView& view) { return store::listIncidents(view.database, request); });
    addStagedQuery<api::GetIncident>(
        runtime, api::Token::VIEWER, "Gives an incident with its devices and notes.",
        [&runtime, &pans = csmp.nms().fleet().pans()](const auto& call, const ReadView& view) {
            giveIncident(runtime, pans, call, view);
        });
    addStagedCommand<api::NoteIncident>(
        runtime, api::Token::OPERATOR, "Adds a note to an incident.", api::topic::events,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Added a note to incident %1.").arg(request.id())};
        },
        std::bind_front(noteIncident, std::ref(log)));
    addStagedCommand<api::AssignIncident>(
        runtime, api::Token::OPERATOR, "Gives an incident an owner, or none.", api::topic::events,
        [](const auto& request, const auto&) {
            const QString owner = toText(request.owner()).trimmed();
            return AuditRecord{owner.isEmpty() ? Text::phrase("Took the owner off incident %1.").arg(request.id())
                                               : Text::phrase("Assigned incident %1 to %2.").arg(request.id(), owner)};
        },
        std::bind_front(assignIncident, std::ref(log)));
    addQuery<api::GetChanges>(runtime, api::Token::VIEWER, "Counts what has happened since a time.",
                              [](const auto& request, const ReadView& view) {
                                  return store::countChanges(view.database, fromUnixMillis(request.since_ms()));
                              });
}

} // namespace meshdeck::service
