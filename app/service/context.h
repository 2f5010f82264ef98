#pragma once

#include "app/service/csmp_endpoint.h"
#include "app/service/data_directory.h"

namespace meshdeck::service {

/// What a subject's handlers work with. Handlers start on the API thread.
struct Context {
    const DataDirectory& directory;
    bool listens = false; ///< False if the service only runs for one command.
    StoreThread& store;
    Worker& worker;
    api::Router& router;

    // For the API thread: what is stored.
    store::Database& reader;
    const fleet::DeviceTable& devices;

    // For the worker thread.
    CsmpEndpoint& csmp;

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

/// Each subject adds its handlers to the router, and its steps to the worker.
void serveStatus(Context& context);
void serveSettings(Context& context);
void serveKey(Context& context);
void serveDeviceQueries(Context& context);
void serveDeviceDetail(Context& context);
void serveInventory(Context& context);
void serveActivity(Context& context);
void serveFirmware(Context& context);
void sweepJournal(Context& context);

} // namespace meshdeck::service
