#include "app/service/runtime/runtime.h"

namespace meshdeck::service {

Runtime::Runtime(const DataDirectory& directory, Storage storage, settings::Settings stored, fleet::DeviceTable devices,
                 bool listens)
    : m_listens(listens), m_settings(std::move(stored)), m_api(directory, std::move(storage.reader)),
      m_store(std::move(storage.writer), storage.fence), m_view{m_api.reader, std::move(devices)},
      m_worker(m_store, storage.uptime, listens)
{
}

Runtime::~Runtime()
{
    // Each thread stops before the one that it hands work to.
    m_worker.stop();
    m_store.stop();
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

void Runtime::onApiThread(std::function<void(const ReadView&)> task)
{
    m_api.router.post([this, task = std::move(task)] { task(m_view); });
}

void Runtime::updateView(std::function<void(ReadView&)> update)
{
    m_api.router.post([this, update = std::move(update)] { update(m_view); });
}

} // namespace meshdeck::service
