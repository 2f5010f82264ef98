#include "app/service/modules.h"

#include "app/service/cluster/cluster_settings.h"
#include "app/service/default_settings.h"
#include "app/service/modules/administration/administration.h"
#include "app/service/modules/compression/compression.h"
#include "app/service/modules/configuration/configuration.h"
#include "app/service/modules/dashboards/dashboards.h"
#include "app/service/modules/devices/devices.h"
#include "app/service/modules/directory/directory.h"
#include "app/service/modules/fields/fields.h"
#include "app/service/modules/firmware/firmware.h"
#include "app/service/modules/incidents/incidents.h"
#include "app/service/modules/map/map.h"
#include "app/service/modules/monitoring/alarm_settings.h"
#include "app/service/modules/monitoring/history_settings.h"
#include "app/service/modules/monitoring/monitoring.h"
#include "app/service/modules/mqtt/mqtt.h"
#include "app/service/modules/mqtt/mqtt_settings.h"
#include "app/service/modules/notifications/notification_module.h"
#include "app/service/modules/notifications/notifications.h"
#include "app/service/modules/observe/observe.h"
#include "app/service/modules/pans/pans.h"
#include "app/service/modules/paths/paths.h"
#include "app/service/modules/security/security.h"
#include "app/service/modules/traffic/traffic.h"
#include "app/service/transport/listen_settings.h"
#include "models/directory/directory_settings.h"
#include "models/fleet/policy_settings.h"
#include "models/observe/observe_settings.h"
#include "models/pm/path_settings.h"

namespace meshdeck::service {

// In the order of the Settings page and the manual.
const settings::Settings& defaultSettings()
{
    static const settings::Settings all(listenSettings(), fleet::policySettings(), fleet::reportSettings(),
                                        alarmSettings(), historySettings(), serverSettings(), clusterSettings(),
                                        mqttSettings(), proxy::proxySettings(), pm::pathSettings(),
                                        observe::observeSettings(), directory::directorySettings());
    return all;
}

// The only list of subjects. Each gets what it builds on as an argument. The worker runs their steps last to first.
Result<Endpoints> addModules(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring, const DataDirectory& directory,
                             cluster::Membership* membership)
{
    if (const Result<> added = addSigningKey(runtime, csmp, directory, membership); !added)
        return fail(added);
    if (const Result<> loaded = loadGroups(runtime, csmp); !loaded)
        return fail(loaded);
    if (const Result<> added = addAreas(runtime, csmp); !added)
        return fail(added);
    if (const Result<> added = addSchemas(runtime).and_then([&] { return addFields(runtime, csmp); }); !added)
        return fail(added);
    if (const Result<> added = addDashboards(runtime); !added)
        return fail(added);
    if (const Result<> added = addProfiles(runtime, csmp); !added)
        return fail(added);
    addDeviceQueries(runtime);
    addDeviceDetail(runtime, csmp);
    addInventory(runtime, csmp);
    addImports(runtime, csmp);
    addSavedViews(runtime);
    addActivity(runtime, csmp);
    if (const Result<> added = addJobs(runtime, csmp); !added)
        return fail(added);
    addHistory(runtime, csmp);
    const MakeReport makeReport = addAvailability(runtime, csmp);
    addSqlViews(runtime);
    addPans(runtime, csmp);
    addMap(runtime, csmp);
    const auto source = addEvents(runtime, csmp);
    if (!source)
        return fail(source);
    monitoring::FleetMonitor& monitor = source->monitor;
    events::EventLog& log = monitor.log;
    addIncidents(runtime, csmp, log);
    addSilences(runtime, monitor.silences);
    addTimeline(runtime);
    const auto notifications = addNotifications(runtime, csmp, *source, makeReport);
    if (!notifications)
        return fail(notifications);
    addHistoryRecording(runtime, monitor.recorder);
    addGroups(runtime, csmp, [&monitor, notifier = *notifications](const auto& before, Transaction& transaction) {
        monitor.thresholds.followRenamedGroups(before, transaction.now());
        monitor.silences.followRenamedGroups(before);
        notifier->followRenamedGroups(before, transaction);
    });
    if (const Result<> added = addServiceHealth(runtime, csmp, log, membership); !added)
        return fail(added);

    addKeyCertificates(runtime, csmp, directory);
    addSigningTokenWatch(runtime, csmp, log);
    const auto disk = addDiskWatch(runtime, log);
    if (!disk)
        return fail(disk);

    const auto coap = addCoapEndpoint(runtime, csmp, ring, log);
    if (!coap)
        return fail(coap);
    addPaths(runtime, csmp, **coap);
    addCredentials(runtime, **coap);
    addRollCalls(runtime, csmp, **coap, addObservations(runtime, **coap), log);
    feedObservedFields(csmp, **coap, monitor.recorder);
    addResources(runtime, **coap);
    if (const Result<> added = addDirectory(runtime, **coap); !added)
        return fail(added);

    const auto schc = addSchcEndpoint(runtime, csmp, **coap, ring, membership);
    if (!schc)
        return fail(schc);
    addCompression(runtime, csmp, **schc);
    addRuleMismatchAlarm(runtime, csmp, **schc, monitor);
    addTraffic(runtime, csmp, ring);

    if (const Result<> added = addFirmware(runtime, csmp, monitor); !added)
        return fail(added);
    addJournalSweep(runtime, csmp);
    if (const Result<> added = addMqtt(runtime, csmp, log); !added)
        return fail(added);

    const Endpoints endpoints{csmp, **coap, **schc};
    addStatus(runtime, endpoints, **disk, membership);
    addSettings(runtime, endpoints);
    addMembers(runtime, membership);
    addTokens(runtime);
    addRequestList(runtime);
    return endpoints;
}

} // namespace meshdeck::service
