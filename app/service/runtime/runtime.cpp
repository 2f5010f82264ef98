#include "app/service/runtime/runtime.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/store/monitoring_tables.h"

namespace meshdeck::service {

Runtime::Runtime(const DataDirectory& directory, Storage storage, settings::Settings stored, fleet::DeviceTable devices,
                 bool listens)
    : m_listens(listens), m_settings(std::move(stored)), m_api(directory, std::move(storage.tokens)),
      m_store(std::move(storage.writer), std::move(storage.fence)), m_reader(std::move(storage.reader)),
      m_view{m_reader, std::move(devices)}, m_worker(m_store, storage.uptime, listens)
{
    m_api.router.execute = [this](std::function<void()> handler) { m_viewThread.post(std::move(handler)); };
    m_api.router.runOnce = std::bind_front(&Idempotency::runOnce, &m_idempotency, std::ref(m_reader));
    m_api.accessLog.store = std::bind_front(&Runtime::audit, this);
    m_api.router.onRefusal = [this](const QString& user, const std::string& method, const QString& cause) {
        constexpr qsizetype longestCause = 300;
        const Phrase text =
            Text::phrase("Refused: %1. %2").arg(toText(method).section('.', -1), cause.left(longestCause));
        m_api.accessLog.note(AccessLog::Kind::Refusal, text, user, method);
    };
}

void Runtime::audit(const api::Event& action)
{
    onWorker([this, action] {
        m_worker.writeExpendable(
            [action](store::Database& database) { return store::appendToAudit(database, action); });
        m_worker.afterCommit([this] { announce(api::topic::events); });
    });
}

void Runtime::startAnswering()
{
    m_reader.limitSilence(30s);
    m_viewThread.start("view", [] { return 1min; });
    m_api.start();
}

Runtime::~Runtime()
{
    // Each thread stops before the one that it hands work to.
    m_worker.stop();
    m_store.stop();
    m_reader.limitSilence(1s);
    m_viewThread.stop();
    m_api.stop();
    m_store.checkpoint();
    while (!m_modules.empty())
        m_modules.pop_back();
}

void Runtime::changeSettings(settings::Settings changed)
{
    m_settings = std::move(changed);
    for (const auto& follower : m_settingsFollowers)
        follower(m_settings);
}

void Runtime::followSettings(std::function<void(const settings::Settings&)> follower)
{
    m_settingsFollowers.push_back(std::move(follower));
}

void Runtime::onViewThread(std::function<void(const ReadView&)> task)
{
    m_viewThread.post([this, task = std::move(task)] { task(m_view); });
}

void Runtime::updateView(std::function<void(ReadView&)> update)
{
    m_viewThread.post([this, update = std::move(update)] {
        update(m_view);
        m_storedDevices = m_view.devices.size();
    });
}

} // namespace meshdeck::service
