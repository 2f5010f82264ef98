#pragma once

#include "app/service/runtime/api_thread.h"
#include "app/service/runtime/idempotency.h"
#include "app/service/runtime/read_view.h"
#include "app/service/runtime/worker.h"
#include "models/settings/settings.h"

namespace meshdeck::service {

/// A part of the service that has state. The runtime owns it, and destroys it after the threads have stopped.
class Module {
public:
    Module() = default;
    virtual ~Module() = default;
    Q_DISABLE_COPY_MOVE(Module)
};

/// What is declared of a request, besides its handler. See requests.h.
struct RequestDeclaration {
    std::string method;
    api::Token::Role role = api::Token::ADMIN;
    std::string description;
    QString topic;
    bool isAudited = false;
};

/// The four threads of a leading service, and its modules. See "Threads" in docs/architecture.md.
class Runtime {
public:
    struct Storage {
        store::Database writer;
        store::Database reader;
        store::Database tokens;            ///< A second reader, for the API thread.
        std::optional<store::Fence> fence; ///< On PostgreSQL.
        Uptime uptime;
    };

    Runtime(const DataDirectory& directory, Storage storage, settings::Settings stored, fleet::DeviceTable devices,
            bool listens);
    ~Runtime();
    Q_DISABLE_COPY_MOVE(Runtime)

    /// Modules are destroyed last to first, so one may refer to those before it.
    template <std::derived_from<Module> Made, typename... Arguments>
    Made& add(Arguments&&... arguments)
    {
        auto owned = std::make_unique<Made>(std::forward<Arguments>(arguments)...);
        Made& made = *owned;
        m_modules.push_back(std::move(owned));
        return made;
    }

    /// For loading what a module has stored. Only while modules are being added, when no other thread uses it.
    [[nodiscard]] ReadView& viewAtStart() { return m_view; }

    /// Only while modules are being added. After that any thread may read the list.
    void declare(RequestDeclaration request) { m_requests.push_back(std::move(request)); }
    [[nodiscard]] const std::vector<RequestDeclaration>& requests() const { return m_requests; }

    /// Starts the API thread and the view thread, once the modules have been added.
    void startAnswering();

    [[nodiscard]] Worker& worker() { return m_worker; }
    [[nodiscard]] ApiThread& apiThread() { return m_api; }

    // These three are for the worker, and for the time when modules are being added.
    [[nodiscard]] const settings::Settings& currentSettings() const { return m_settings; }
    void changeSettings(settings::Settings changed);
    /// `follower` is told of each change.
    void followSettings(std::function<void(const settings::Settings&)> follower);

    // The rest is safe from any thread.
    /// False if the service only runs for one command.
    [[nodiscard]] bool listens() const { return m_listens; }
    [[nodiscard]] Now now() const { return m_worker.now(); }
    /// How many devices the view has.
    [[nodiscard]] std::size_t storedDevices() const { return m_storedDevices; }
    /// Why the last commit failed, if it did.
    [[nodiscard]] std::optional<Error> storeProblem() const { return m_store.problem(); }
    [[nodiscard]] const StoreThread& storeThread() const { return m_store; }

    /// Tells the clients that they should ask again.
    void announce(const QString& topic) { m_api.router.announce(topic); }
    void onWorker(std::function<void()> task) { m_worker.loop().post(std::move(task)); }
    void onApiThread(std::function<void()> task) { m_api.router.post(std::move(task)); }
    void onViewThread(std::function<void(const ReadView&)> task);
    /// Adds a record that belongs to no transaction to the audit trail.
    void audit(const api::Event& action);
    /// For changes that have been committed.
    void updateView(std::function<void(ReadView&)> update);

    /// Runs `ask` on the worker, and then `use` on the view thread, with the value that `ask` gave and the view.
    template <typename Ask, typename Use>
    void askWorker(Ask ask, Use use)
    {
        onWorker([this, ask = std::move(ask), use = std::move(use)] {
            onViewThread([use, value = ask()](const ReadView& view) { use(value, view); });
        });
    }

    /// Why this process has stopped leading before, if it has. It is set before modules are added.
    std::optional<Error> interruption;

private:
    bool m_listens;
    std::vector<RequestDeclaration> m_requests;
    settings::Settings m_settings;
    std::vector<std::function<void(const settings::Settings&)>> m_settingsFollowers;
    Idempotency m_idempotency;
    ApiThread m_api;
    StoreThread m_store;
    store::Database m_reader;
    ReadView m_view;
    std::atomic<std::size_t> m_storedDevices = m_view.devices.size();
    net::EventLoop m_viewThread;
    Worker m_worker;
    std::vector<std::unique_ptr<Module>> m_modules;
};

} // namespace meshdeck::service
