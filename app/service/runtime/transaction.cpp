#include "app/service/runtime/transaction.h"

#include "models/api/credentials.pb.h"
#include "models/api/topics.h"
#include "models/store/audit_devices.h"
#include "models/store/kept_replies.h"
#include "models/store/monitoring_tables.h"

namespace meshdeck::service {

void Transaction::noteDevices(std::span<const Eui64> eids)
{
    for (const Eui64 eid : eids)
        m_devices.push_back({eid});
}

void Transaction::noteDevices(std::vector<events::AuditedDevice> devices)
{
    m_devices.insert(m_devices.end(), std::make_move_iterator(devices.begin()), std::make_move_iterator(devices.end()));
}

void Transaction::noteChange(const QString& name, const QString& before, const QString& after)
{
    if (before != after)
        m_changes.push_back({name, before, after});
}

void Transaction::noteChanges(const settings::Values& before, const settings::Values& after)
{
    settings::Values both = before;
    both.insert(after);
    for (const QString& name : both.keys())
        noteChange(name, before.value(name), after.value(name));
}

void Transaction::audit(const AuditRecord& record, const QString& user, const std::string& method)
{
    api::Event action = events::actionOf(record.text, user, method, wallClock());
    action.set_devices(record.devices);
    events::addChanges(action, m_devices.size() == 1 && m_changes.empty() ? m_devices.front().changes : m_changes);
    write([action](store::Database& database) { return store::appendToAudit(database, action); });
    write([devices = std::move(m_devices)](store::Database& database) {
        return store::saveAuditedDevices(database, devices);
    });
    announce(api::topic::events);
}

void Transaction::keepReply(const api::RequestOrigin& caller, const google::protobuf::Message& reply)
{
    constexpr std::size_t largest = 1 << 20;
    const bool isSecret = reply.GetDescriptor() == api::CreateToken::Reply::descriptor() ||
                          reply.GetDescriptor() == api::ExportGroupKeys::Reply::descriptor();
    store::KeptReply kept{caller.requestDigest};
    if (!isSecret && reply.ByteSizeLong() <= largest)
        kept.reply = reply.SerializeAsString();
    write([name = caller.keyDigest, kept](store::Database& database) {
        return store::saveKeptReply(database, name, kept, wallClock());
    });
}

void Transaction::updateView(std::function<void(ReadView&)> update)
{
    m_runtime.worker().afterCommit([&runtime = m_runtime, update = std::move(update)] { runtime.updateView(update); });
}

void Transaction::announce(const QString& topic)
{
    m_runtime.worker().afterCommit([&runtime = m_runtime, topic] { runtime.announce(topic); });
}

} // namespace meshdeck::service
