#pragma once

#include "app/service/runtime/call.h"

/// Declares requests. Each names the least role that may make it, and has a description for the manual. A command also
/// names the topic that its success is announced under, and words its audit record. A handler gets the view or a
/// transaction, never both.
namespace meshdeck::service {

/// For a command that reads the view before it goes to the worker, or that waits for a device. The handler runs on the
/// view thread, and sees to it that the call is ended.
template <typename Request>
void addStagedCommand(Runtime& runtime, api::Token::Role role, const char* description, const QString& topic,
                      const Audit<Request>& audit, std::function<void(const Call<Request>&, const ReadView&)> handler)
{
    runtime.declare({Request().GetTypeName(), role, description, topic, audit != nullptr});
    runtime.apiThread().router.handle<Request>(
        role, [&runtime, &view = runtime.viewAtStart(), topic, audit, handler = std::move(handler)](
                  Request request, const api::RequestOrigin& caller, const api::Respond<Request>& respond) {
            handler({runtime, {std::move(request), caller, topic, audit, respond}}, view);
        });
}

/// The handler runs on the worker, as in `Call::commit`.
template <typename Request>
void addCommand(Runtime& runtime, api::Token::Role role, const char* description, const QString& topic,
                const Audit<Request>& audit,
                std::function<Result<typename Request::Reply>(const Request&, Transaction&)> handler)
{
    addStagedCommand<Request>(
        runtime, role, description, topic, audit,
        [handler = std::move(handler)](const Call<Request>& call, const ReadView&) {
            call.commit([call, handler](Transaction& transaction) { return handler(call.request(), transaction); });
        });
}

/// For a query that needs both threads. The handler runs on the view thread, and sees to it that the call is ended.
template <typename Request>
void addStagedQuery(Runtime& runtime, api::Token::Role role, const char* description,
                    std::function<void(const Call<Request>&, const ReadView&)> handler)
{
    addStagedCommand<Request>(runtime, role, description, noTopic, nullptr, std::move(handler));
}

/// The handler answers from what is stored, on the view thread.
template <typename Request>
void addQuery(Runtime& runtime, api::Token::Role role, const char* description,
              std::function<Result<typename Request::Reply>(const Request&, const ReadView&)> handler)
{
    runtime.declare({Request().GetTypeName(), role, description});
    runtime.apiThread().router.answer<Request>(role, [&view = runtime.viewAtStart(), handler = std::move(handler)](
                                                         const Request& request) { return handler(request, view); });
}

/// For a query that must be answered however busy the view is. The handler runs on the API thread, must be quick, and
/// sees to it that the call is ended.
template <typename Request>
void addUrgentQuery(Runtime& runtime, api::Token::Role role, const char* description,
                    std::function<void(const Call<Request>&)> handler)
{
    runtime.declare({Request().GetTypeName(), role, description});
    const auto begin = [&runtime, handler = std::move(handler)](Request request, const api::RequestOrigin& caller,
                                                                const api::Respond<Request>& respond) {
        handler({runtime, {std::move(request), caller, noTopic, nullptr, respond}});
    };
    runtime.apiThread().router.handle<Request>(role, begin, api::Router::Cost::Trivial);
}

/// The handler answers from an engine, on the worker.
template <typename Request>
void addEngineQuery(Runtime& runtime, api::Token::Role role, const char* description,
                    std::function<Result<typename Request::Reply>(const Request&)> handler)
{
    runtime.declare({Request().GetTypeName(), role, description});
    runtime.apiThread().router.handle<Request>(
        role, [&runtime, handler = std::move(handler)](const Request& request, const api::RequestOrigin&,
                                                       const api::Respond<Request>& respond) {
            runtime.onWorker([handler, request, respond] { respond(handler(request)); });
        });
}

} // namespace meshdeck::service
