#pragma once

#include "app/service/access.h"
#include "models/api/client.h"
#include "models/api/request_names.h"

#include "models/protocol/csmp/catalog.h"
#include <QEventLoop>

namespace meshdeck::cli {

enum class Exit { Done = 0, Failed = 1, WrongUsage = 2 };

/// One run of the program: the options that every command has, and its way to the service.
class Invocation {
public:
    std::string dataDirectory; ///< Empty for the default.
    bool json = false;
    struct Remote {
        std::string address; ///< Empty for this machine.
        std::string tokenFile;
        std::string pin;
        std::string authorityFile;
    } remote;

    [[nodiscard]] service::Options serviceOptions(service::Options::Role role) const;

    /// Attaches to the running service, or starts one. The first call does so by itself, for one command.
    [[nodiscard]] Result<> connect(const service::Options& options);
    /// Connects unless the connection stands.
    [[nodiscard]] Result<> reconnect();
    [[nodiscard]] Result<service::DataDirectory> openDirectory() const;
    /// For work on the files themselves, which no service may be using.
    [[nodiscard]] Result<service::DataDirectory> lockDirectory() const;
    /// The service, if this process runs it.
    [[nodiscard]] service::Service* hosted() const { return m_hosted.get(); }

    /// From now on this program knows the vendors' TLVs that the service knows. An older service has none.
    void learnVendorTlvs();

    template <typename Request>
    [[nodiscard]] Result<typename Request::Reply> call(const Request& request)
    {
        if (m_connected)
            return callConnected(request);
        if (const Result<> connected = reconnect(); !connected)
            return fail(connected);
        Result<typename Request::Reply> result = callConnected(request);

        // A service ends its connections as it takes or loses the lead. Nothing has happened yet, so begin again.
        const bool wasCutOff = !result && !m_client.isConnected() && remote.address.empty() && !m_hosted;
        if (wasCutOff && api::onlyReads(request.GetTypeName()) && reconnect())
            result = callConnected(request);
        return result;
    }

private:
    template <typename Request>
    [[nodiscard]] Result<typename Request::Reply> callConnected(const Request& request)
    {
        Result<typename Request::Reply> result;
        if (m_hosted && !m_client.isConnected()) // It has taken or lost the lead.
            m_client.attach(m_hosted->connect());
        QEventLoop loop;
        m_client.call(request, &loop, [&](const auto& reply) {
            result = reply;
            loop.quit();
        });
        loop.exec();
        return result;
    }

    std::unique_ptr<service::Service> m_hosted;
    api::Client m_client;
    bool m_connected = false;
    std::optional<csmp::VendorTlvs> m_vendorTlvs;
};

} // namespace meshdeck::cli
