#include "app/service/runtime/idempotency.h"

#include "models/store/kept_replies.h"

namespace meshdeck::service {
namespace {

Result<std::string> replyAgain(const store::KeptReply& kept, const api::RequestOrigin& caller)
{
    if (kept.request != caller.requestDigest)
        return fail(ErrorCode::Conflict, Text::tr("This idempotency key has been used for another request."));
    if (!kept.reply)
        return fail(
            ErrorCode::Conflict,
            Text::tr("The request has been carried out. Its reply was secret or large, and has not been kept."));
    return *kept.reply;
}

} // namespace

bool Idempotency::claim(const std::string& key)
{
    const std::scoped_lock lock(m_mutex);
    return m_underWay.insert(key).second;
}

void Idempotency::release(const std::string& key)
{
    const std::scoped_lock lock(m_mutex);
    m_underWay.erase(key);
}

void Idempotency::runOnce(store::Database& database, const api::RequestOrigin& caller, const Respond& respond,
                          const std::function<void(const Respond&)>& handle)
{
    if (!claim(caller.keyDigest)) {
        respond(fail(ErrorCode::Unavailable, Text::tr("A request with this idempotency key is still under way.")));
        return;
    }
    const Respond finish = [this, key = caller.keyDigest, respond](Result<std::string> reply) {
        release(key);
        respond(std::move(reply));
    };
    const auto kept = store::findKeptReply(database, caller.keyDigest, wallClock());
    if (!kept)
        finish(fail(kept));
    else if (*kept)
        finish(replyAgain(**kept, caller));
    else
        handle(finish);
}

} // namespace meshdeck::service
