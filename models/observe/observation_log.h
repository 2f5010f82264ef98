#pragma once

#include "models/api/observations.pb.h"
#include "models/observe/notification_verifier.h"

#include <functional>
#include <set>

namespace meshdeck::observe {

/// The records of all observations, and what is to be stored of them and of their logs.
class ObservationLog {
public:
    static constexpr std::uint64_t logSize = 2000;

    struct Changes {
        std::vector<api::Observation> records;
        std::vector<std::pair<std::uint64_t, api::Notice>> notices;
        std::vector<std::uint64_t> removed;
        [[nodiscard]] bool isEmpty() const { return records.empty() && removed.empty(); }
    };

    /// Those of a proxy, and temporary ones, are dropped.
    explicit ObservationLog(const std::vector<api::Observation>& stored = {});

    std::uint64_t add(api::Observation record);
    void remove(std::uint64_t id);
    [[nodiscard]] const std::map<std::uint64_t, api::Observation>& all() const { return m_records; }
    [[nodiscard]] const api::Observation& at(std::uint64_t id) const { return m_records.at(id); }
    api::Observation& edit(std::uint64_t id);

    void logValue(std::uint64_t id, const coap::Message& response, bool isMulticast, Now now);
    void log(std::uint64_t id, api::Notice::Kind kind, const QString& text, Now now);
    /// A flood of them is counted, but cannot push the values out of the log.
    void reject(std::uint64_t id, const QString& why, Now now);
    /// Logged if it is a new one. Empty clears it.
    void setProblem(std::uint64_t id, const QString& problem, Now now);

    Changes takeChanges();

    /// Told of each observation that has a new `last`. May be null.
    std::function<void(const api::Observation&, Now)> onValue;

private:
    struct Rejections {
        api::Notice last;
        Uptime windowEnd{};
        int inWindow = 0;
    };

    const api::Notice& append(std::uint64_t id, api::Notice notice, Now now);

    std::map<std::uint64_t, api::Observation> m_records;
    std::map<std::uint64_t, Rejections> m_rejections;
    std::uint64_t m_lastId = 0;
    std::set<std::uint64_t> m_edited;
    std::map<std::pair<std::uint64_t, std::uint64_t>, api::Notice> m_notices;
    std::vector<std::uint64_t> m_removed;
};

api::Notice valueOf(const coap::Message& response);
/// Fills in a value's text and readings.
void interpret(api::Notice& notice, const std::string& uri);
api::GroupObservation describe(const Informative& informative, const coap::Message& phantom);

} // namespace meshdeck::observe
