#pragma once

#include "models/api/router.h"
#include "models/store/database.h"

#include <mutex>
#include <set>

namespace meshdeck::service {

/// Carries out a change once for each idempotency key. `Transaction::keepReply` stores that it has been, together with
/// the change. A request that fails leaves its key unused.
class Idempotency {
public:
    using Respond = api::Router::RawRespond;

    /// On the view thread, with its connection.
    void runOnce(store::Database& database, const api::RequestOrigin& caller, const Respond& respond,
                 const std::function<void(const Respond&)>& handle);

private:
    /// These two are safe from any thread. False if the key is in use.
    bool claim(const std::string& key);
    void release(const std::string& key);

    std::mutex m_mutex;
    std::set<std::string> m_underWay;
};

} // namespace meshdeck::service
