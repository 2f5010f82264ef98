#pragma once

#include "models/api/watch.pb.h"
#include "models/base/phrase.h"

#include <QDeadlineTimer>

#include <functional>
#include <map>
#include <mutex>

namespace meshdeck::service {

/// Makes the audit records of what changes nothing. Anyone can cause them, so there is a limit for each user and kind:
/// they must not push the changes out of the trail. It is safe from any thread.
class AccessLog {
public:
    static constexpr int maxInPeriod = 100;
    static constexpr Duration period = 10min;

    enum class Kind { Refusal, SignIn, Export, TrafficRead };

    /// `subject` is the request's full name.
    void note(Kind kind, const Phrase& text, const QString& user, const std::string& subject);

    /// Set it before the first note.
    std::function<void(const api::Event&)> store;

private:
    struct Period {
        QDeadlineTimer end;
        int records = 0;
    };

    std::mutex m_mutex;
    std::map<std::pair<QString, Kind>, Period> m_periods;
};

} // namespace meshdeck::service
