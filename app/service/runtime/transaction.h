#pragma once

#include "app/service/runtime/runtime.h"
#include "models/events/audit.h"

namespace meshdeck::service {

/// Something that an operator has done.
struct AuditRecord {
    Phrase text; ///< Empty if there is nothing to tell.
    std::uint32_t devices = 0;
};

/// What the worker's present turn will commit, all or nothing. The engines' changes of this turn are in it too. It is
/// for the worker thread, and only until the turn ends.
class Transaction {
public:
    explicit Transaction(Runtime& runtime) : m_runtime(runtime) {}

    [[nodiscard]] Now now() const { return m_runtime.now(); }

    /// The function runs on the store thread, so it must own what it writes.
    void write(std::function<Result<>(store::Database&)> write) { m_runtime.worker().write(std::move(write)); }

    // These add to the audit record. It can then be found by any of the devices.
    void noteDevices(std::span<const Eui64> eids);
    void noteDevices(std::vector<events::AuditedDevice> devices);
    /// Does nothing if the two are the same.
    void noteChange(const QString& name, const QString& before, const QString& after);
    /// For each name whose value differs.
    void noteChanges(const settings::Values& before, const settings::Values& after);
    void audit(const AuditRecord& record, const QString& user, const std::string& method);
    /// For a request with an idempotency key.
    void keepReply(const api::RequestOrigin& caller, const google::protobuf::Message& reply);

    /// These two take effect after the commit, and before the reply.
    void updateView(std::function<void(ReadView&)> update);
    void announce(const QString& topic);

private:
    Runtime& m_runtime;
    std::vector<events::AuditedDevice> m_devices;
    std::vector<events::ValueChange> m_changes;
};

} // namespace meshdeck::service
