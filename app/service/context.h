#pragma once

#include "app/service/files/data_directory.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/inventory.pb.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::events {
class EventLog;
}

namespace meshdeck::service {

class ApiThread;
class CoapEndpoint;
class SchcEndpoint;

/// What a subject's handlers work with. Handlers start on the API thread.
struct Context {
    const DataDirectory& directory;
    bool listens = false;                ///< False if the service only runs for one command.
    cluster::Membership* link = nullptr; ///< Null on SQLite.
    StoreThread& store;
    Worker& worker;
    ApiThread& apiThread;
    api::Router& router;
    traffic::Ring& traffic;

    // For the API thread: what is stored.
    store::Database& reader;
    const fleet::DeviceTable& devices;

    // For the worker thread.
    CsmpEndpoint& csmp;
    events::EventLog* events = nullptr;
    std::shared_ptr<CoapEndpoint> coap;
    std::shared_ptr<SchcEndpoint> schc;

    // The API thread's copies.
    fleet::ConfigGroups groups;
    fleet::ProfileTable profiles;

    std::optional<Error> startFailure; ///< Set by a subject that cannot load what it stored.

    /// Answers from the worker thread.
    template <typename Respond, typename Work>
    void ask(Respond respond, Work work)
    {
        worker.loop().post([respond = std::move(respond), work = std::move(work)] { respond(work()); });
    }

    /// Does the work on the worker thread, and answers once its changes are stored and visible.
    template <typename Respond, typename Work>
    void change(Respond respond, Work work)
    {
        if (const auto problem = store.problem()) {
            respond(fail(problem->message));
            return;
        }
        worker.loop().post([this, respond = std::move(respond), work = std::move(work)] {
            worker.afterCommit([respond, reply = work()] { respond(reply); });
        });
    }
};

/// On the worker thread: stores the groups, and hands them to the API thread.
void publishGroups(Context& context);
/// On the API thread.
Result<std::vector<Eui64>> selectEids(const Context& context, const api::Selection& selection);

/// Each subject adds its handlers to the router, and its steps to the worker.
void serveStatus(Context& context);
void serveSettings(Context& context);
void serveKey(Context& context);
void serveTokens(Context& context);
void serveMembers(Context& context);
void serveDeviceQueries(Context& context);
void serveDeviceDetail(Context& context);
void serveInventory(Context& context);
void serveActivity(Context& context);
void serveGroups(Context& context);
void serveProfiles(Context& context);
void serveImports(Context& context);
void serveViews(Context& context);
void serveJobs(Context& context);
void serveHistory(Context& context);
void serveEvents(Context& context);
void servePaths(Context& context);
void serveCredentials(Context& context);
void serveObservations(Context& context);
void serveResources(Context& context);
void serveDirectory(Context& context);
void serveCompression(Context& context);
void serveTraffic(Context& context);
void keepAuditTrail(Context& context);
void serveFirmware(Context& context);
void sweepJournal(Context& context);
/// On PostgreSQL, just before the worker starts.
void leadFronts(Context& context);

} // namespace meshdeck::service
