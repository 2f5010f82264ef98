#include "models/http/routes.h"

#include "models/api/access.pb.h"
#include "models/api/areas.pb.h"
#include "models/api/cluster.pb.h"
#include "models/api/compression.pb.h"
#include "models/api/credentials.pb.h"
#include "models/api/dashboards.pb.h"
#include "models/api/devices.pb.h"
#include "models/api/directory.pb.h"
#include "models/api/fields.pb.h"
#include "models/api/firmware.pb.h"
#include "models/api/incidents.pb.h"
#include "models/api/inventory.pb.h"
#include "models/api/jobs.pb.h"
#include "models/api/map.pb.h"
#include "models/api/notifications.pb.h"
#include "models/api/observations.pb.h"
#include "models/api/pans.pb.h"
#include "models/api/paths.pb.h"
#include "models/api/plans.pb.h"
#include "models/api/profiles.pb.h"
#include "models/api/reports.pb.h"
#include "models/api/roll_calls.pb.h"
#include "models/api/service.pb.h"
#include "models/api/stream.pb.h"
#include "models/api/timeouts.h"
#include "models/api/traffic.pb.h"
#include "models/api/watch.pb.h"

namespace meshdeck::http {
namespace {

template <typename Request>
Route route(std::string_view method, std::string_view path, const RouteOptions& options = {}) noexcept
{
    return {options,
            method,
            path,
            &Request::default_instance(),
            &Request::Reply::default_instance(),
            api::timeoutOf<Request>};
}

/// A test fails if a request has no route.
const std::array routeTable{
    route<api::GetStatus>("GET", "status"),
    route<api::ListRequests>("GET", "requests"),
    route<api::GetSettings>("GET", "settings"),
    route<api::ChangeSettings>("PATCH", "settings"),
    route<api::DescribeSettings>("GET", "setting-declarations"),
    route<api::ListMembers>("GET", "members"),
    route<api::ControlMember>("POST", "members/{name}/actions"),
    route<api::ListTokens>("GET", "tokens"),
    route<api::CreateToken>("POST", "tokens"),
    route<api::RevokeToken>("DELETE", "tokens/{name}"),
    route<api::GetKey>("GET", "key"),
    route<api::ImportKey>("PUT", "key"),
    route<api::PrepareKey>("PUT", "key/next"),
    route<api::SettleKey>("POST", "key/switch"),
    route<api::CertifyKey>("POST", "key/certificate"),
    route<api::ListCredentials>("GET", "credentials"),
    route<api::SaveCredential>("PUT", "credentials/{name:credential.name}", {.body = "credential"}),
    route<api::RemoveCredential>("DELETE", "credentials/{name}"),
    route<api::SaveGroupKeys>("PUT", "credentials/{name}/group-keys"),
    route<api::ExportGroupKeys>("POST", "credentials/{name}/export"),

    route<api::ListDevices>("GET", "devices", {.paging = Paging::Devices, .list = "devices"}),
    route<api::AddDevices>("POST", "devices"),
    route<api::EditDevices>("PATCH", "devices"),
    route<api::GetDevice>("GET", "devices/{eid}"),
    route<api::RemoveDevices>("DELETE", "devices/{eid:eids}"),
    route<api::MoveDevice>("PUT", "devices/{eid}/position"),
    route<api::ReadTlvs>("POST", "devices/{eid}/read"),
    route<api::GetTimeline>("GET", "devices/{eid}/timeline"),
    route<api::NoteDevice>("POST", "devices/{eid}/notes"),
    route<api::RemoveDevices>("POST", "device-removals"),
    route<api::ImportDevices>("POST", "device-imports"),
    route<api::ExportDevices>("POST", "device-exports"),
    route<api::ListWaiting>("GET", "pending-devices"),
    route<api::AdmitDevices>("POST", "admissions"),
    route<api::GetCensus>("GET", "census"),
    route<api::GetGroupSizes>("GET", "group-sizes"),
    route<api::ListViews>("GET", "views"),
    route<api::SaveView>("PUT", "views/{name:view.name}", {.body = "view"}),
    route<api::RemoveView>("DELETE", "views/{name}"),
    route<api::ListProfiles>("GET", "profiles"),
    route<api::SaveProfile>("PUT", "profiles/{name:profile.name}", {.body = "profile"}),
    route<api::RemoveProfile>("DELETE", "profiles/{name}"),

    route<api::ListGroups>("GET", "groups"),
    route<api::SaveGroup>("PATCH", "groups/{name}"),
    route<api::RemoveGroup>("DELETE", "groups/{name}"),
    route<api::ListJobs>("GET", "jobs"),
    route<api::StartJob>("POST", "jobs"),
    route<api::GetJob>("GET", "jobs/{id}", {.paging = Paging::Offset, .list = "results"}),
    route<api::CancelJob>("POST", "jobs/{id}/cancel"),

    route<api::ReadStream>("GET", "events"),
    route<api::ListEvents>("GET", "event-log", {.preset = "log=events", .paging = Paging::EventLog, .list = "events"}),
    route<api::ListEvents>("GET", "alarms",
                           {.preset = "log=open_alarms", .paging = Paging::EventLog, .list = "events"}),
    route<api::ListEvents>("GET", "audit", {.preset = "log=audit", .paging = Paging::EventLog, .list = "events"}),
    route<api::AcknowledgeEvents>("POST", "acknowledgements"),
    route<api::ListAlarmRules>("GET", "alarm-rules"),
    route<api::SaveAlarmRule>("PUT", "alarm-rules/{name:rule.name}", {.body = "rule"}),
    route<api::RemoveAlarmRule>("DELETE", "alarm-rules/{name}"),
    route<api::ListIncidents>("GET", "incidents"),
    route<api::GetIncident>("GET", "incidents/{id}"),
    route<api::NoteIncident>("POST", "incidents/{id}/notes"),
    route<api::AssignIncident>("PUT", "incidents/{id}/owner"),
    route<api::ListSilences>("GET", "silences"),
    route<api::AddSilence>("POST", "silences", {.body = "silence"}),
    route<api::RemoveSilence>("DELETE", "silences/{id}"),
    route<api::GetChanges>("GET", "changes"),
    route<api::GetActivity>("GET", "activity"),
    route<api::GetHistory>("GET", "history"),
    route<api::GetAvailability>("GET", "availability"),
    route<api::ListTargets>("GET", "targets"),
    route<api::SaveTarget>("PUT", "targets/{name:target.name}", {.body = "target"}),
    route<api::RemoveTarget>("DELETE", "targets/{name}"),
    route<api::TestTarget>("POST", "targets/{name}/test"),
    route<api::ListReportSchedules>("GET", "report-schedules"),
    route<api::SaveReportSchedule>("PUT", "report-schedules/{name:schedule.name}", {.body = "schedule"}),
    route<api::RemoveReportSchedule>("DELETE", "report-schedules/{name}"),

    route<api::ListFields>("GET", "fields"),
    route<api::AddField>("POST", "fields", {.body = "field"}),
    route<api::RemoveField>("DELETE", "fields/{name}"),
    route<api::SummarizeField>("GET", "field-summary"),
    route<api::ListSchemas>("GET", "schemas"),
    route<api::SaveSchema>("PUT", "schemas/{name:schema.name}", {.body = "schema"}),
    route<api::RemoveSchema>("DELETE", "schemas/{name}"),
    route<api::ListDashboards>("GET", "dashboards"),
    route<api::SaveDashboard>("PUT", "dashboards/{name:dashboard.name}", {.body = "dashboard"}),
    route<api::RemoveDashboard>("DELETE", "dashboards/{name}"),
    route<api::PinPanel>("POST", "dashboards/{name:dashboard}/panels", {.body = "panel"}),
    route<api::GetMap>("GET", "map"),
    route<api::ListAreas>("GET", "areas"),
    route<api::SaveAreas>("POST", "areas"),
    route<api::RemoveArea>("DELETE", "areas/{name}"),

    route<api::ListPans>("GET", "pans"),
    route<api::SetPan>("PATCH", "pans/{pan}"),
    route<api::GetMesh>("GET", "pans/{pan:named}/mesh"),
    route<api::GetRelays>("GET", "pans/{pan}/relays"),
    route<api::CountBehind>("POST", "relay-counts"),
    route<api::ListUnregistered>("GET", "pans/{pan}/unregistered"),
    route<api::ReportBorderRouter>("POST", "border-router-reports"),

    route<api::ListImages>("GET", "images"),
    route<api::AddImage>("POST", "images", {.body = "content"}),
    route<api::RemoveImage>("DELETE", "images/{hash}"),
    route<api::CompareVersions>("GET", "versions"),
    route<api::ListRollouts>("GET", "rollouts"),
    route<api::StartRollout>("POST", "rollouts"),
    route<api::GetRollout>("GET", "rollouts/{id}"),
    route<api::ListRolloutDevices>("GET", "rollouts/{id}/devices", {.paging = Paging::Offset, .list = "devices"}),
    route<api::GetBlockMap>("GET", "rollouts/{id}/blocks"),
    route<api::ControlRollout>("POST", "rollouts/{id}/actions"),
    route<api::RollBack>("POST", "rollouts/{id}/rollback"),
    route<api::PreviewRollout>("POST", "rollout-previews"),
    route<api::ListSharedPans>("GET", "rollout-clashes"),
    route<api::ListPlans>("GET", "plans"),
    route<api::SavePlan>("PUT", "plans/{name:plan.name}", {.body = "plan"}),
    route<api::RemovePlan>("DELETE", "plans/{name}"),

    route<api::ListFlows>("GET", "flows"),
    route<api::StartProbes>("POST", "flows"),
    route<api::GetFlow>("GET", "flows/{id}"),
    route<api::ControlFlows>("DELETE", "flows/{id:ids}", {.preset = "action=remove"}),
    route<api::ControlFlows>("POST", "flow-actions"),
    route<api::ListObservations>("GET", "observations"),
    route<api::StartObservation>("POST", "observations"),
    route<api::GetObservation>("GET", "observations/{id}"),
    route<api::ControlObservations>("DELETE", "observations/{id:ids}", {.preset = "action=remove"}),
    route<api::ControlObservations>("POST", "observation-actions"),
    route<api::StartRollCall>("POST", "observations/{id}/roll-call"),
    route<api::GetRollCall>("GET", "observations/{id}/roll-call", {.paging = Paging::Offset, .list = "devices"}),
    route<api::StopRollCall>("DELETE", "observations/{id}/roll-call"),
    route<api::Publish>("POST", "publications"),
    route<api::AskResource>("POST", "coap-requests"),
    route<api::GetDirectory>("GET", "directory"),
    route<api::BrowseDirectory>("GET", "directory/registrations"),
    route<api::RemoveRegistration>("DELETE", "directory/registrations/{location}"),
    route<api::ListRuleSets>("GET", "rule-sets"),
    route<api::GetRuleSet>("GET", "rule-sets/{name}"),
    route<api::SaveRuleSet>("PUT", "rule-sets/{name}", {.body = "content"}),
    route<api::RemoveRuleSet>("DELETE", "rule-sets/{name}"),
    route<api::AssignRuleSet>("POST", "rule-set-assignments"),
    route<api::PreviewRuleChange>("POST", "rule-change-previews"),
    route<api::GetSavings>("GET", "compression-savings"),
    route<api::ReadTraffic>("GET", "traffic"),
    route<api::GetTrafficKeys>("GET", "traffic/keys"),
    route<api::NameAddresses>("POST", "address-names"),
};

} // namespace

std::span<const Route> routes()
{
    return routeTable;
}

} // namespace meshdeck::http
