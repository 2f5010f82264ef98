#pragma once

#include "app/service/runtime/transaction.h"

namespace meshdeck::service {

/// For a command whose success changes nothing that clients show, or whose engine announces it.
constexpr QLatin1StringView noTopic;

/// Words a request's success for the audit trail. It runs on any thread.
template <typename Request>
using Audit = std::function<AuditRecord(const Request&, const typename Request::Reply&)>;

/// One request on its way to its reply. Copies are cheap, and stand for the same call. End it once, from any thread,
/// with one of `reply`, `commit` and `attempt`.
template <typename Request>
class Call {
public:
    using Reply = Result<typename Request::Reply>;

    struct Details {
        Request request;
        api::RequestOrigin caller;
        QString topic;
        Audit<Request> audit; ///< Null for a query.
        api::Respond<Request> respond;
    };

    Call(Runtime& runtime, Details details)
        : m_runtime(&runtime), m_details(std::make_shared<const Details>(std::move(details)))
    {
    }

    [[nodiscard]] const Request& request() const { return m_details->request; }
    [[nodiscard]] const QString& user() const { return m_details->caller.user; }
    [[nodiscard]] api::Token::Role role() const { return m_details->caller.role; }

    /// For a call that stores nothing but its audit record, if it has one.
    void reply(const Reply& result) const
    {
        if (auditRecordOf(result).text.isEmpty())
            m_details->respond(result);
        else
            attempt([result](Transaction&) { return result; });
    }

    /// Runs `work` on the worker, and replies once its changes and the audit record are stored and visible. While the
    /// database takes no changes, or if the deadline has passed by then, the call is refused and `work` does not run.
    void commit(std::function<Reply(Transaction&)> work) const
    {
        if (const auto problem = m_runtime->storeProblem()) {
            m_details->respond(fail(ErrorCode::Unavailable, problem->message));
            return;
        }
        m_runtime->onWorker([call = *this, work = std::move(work)] {
            if (const Result<> inTime = call.m_details->caller.checkDeadline(); !inTime) {
                call.m_details->respond(fail(inTime));
                return;
            }
            call.m_runtime->worker().afterCommit([call, result = call.run(work)] { call.m_details->respond(result); });
            call.m_runtime->worker().ifDiscarded(
                [call](const Error& why) { call.m_details->respond(fail(ErrorCode::Unavailable, why.message)); });
        });
    }

    /// As `commit`, for work that must also be done while nothing can be stored. Then it replies at once, and
    /// `onNotStored` may note that in the reply.
    void attempt(std::function<Reply(Transaction&)> work,
                 std::function<void(typename Request::Reply&, const Error&)> onNotStored = {}) const
    {
        m_runtime->onWorker([call = *this, work = std::move(work), onNotStored = std::move(onNotStored)] {
            call.m_runtime->worker().afterAttempt(
                [call, onNotStored, result = call.run(work)](const Result<>& stored) mutable {
                    if (result && !stored && onNotStored)
                        onNotStored(*result, stored.error());
                    call.m_details->respond(result);
                });
        });
    }

    /// The same call, which first runs `undo` if it ends with an error. That may be on any thread.
    [[nodiscard]] Call undoneBy(std::function<void()> undo) const
    {
        Details details = *m_details;
        details.respond = [undo = std::move(undo), respond = m_details->respond](const Reply& result) {
            if (!result)
                undo();
            respond(result);
        };
        return {*m_runtime, std::move(details)};
    }

private:
    [[nodiscard]] AuditRecord auditRecordOf(const Reply& result) const
    {
        return result && m_details->audit && m_details->caller.isAudited ? m_details->audit(request(), *result)
                                                                         : AuditRecord();
    }

    [[nodiscard]] Reply run(const std::function<Reply(Transaction&)>& work) const
    {
        Transaction transaction(*m_runtime);
        Reply result = work(transaction);
        if (const AuditRecord record = auditRecordOf(result); !record.text.isEmpty())
            transaction.audit(record, user(), request().GetTypeName());
        if (result && !m_details->topic.isEmpty())
            transaction.announce(m_details->topic);
        if (result && !m_details->caller.keyDigest.empty())
            transaction.keepReply(m_details->caller, *result);
        return result;
    }

    Runtime* m_runtime;
    std::shared_ptr<const Details> m_details;
};

} // namespace meshdeck::service
