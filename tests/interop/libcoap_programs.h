#pragma once

#include "tests/support/programs.h"

namespace meshdeck::test {

/// libcoap's example server on loopback. It is ready when this is made.
class CoapServer {
public:
    explicit CoapServer(const QStringList& options = {});

    [[nodiscard]] QString uri(const QString& path) const { return QString("coap://127.0.0.1:%1").arg(m_port) + path; }
    [[nodiscard]] QString secureUri(const QString& host = "127.0.0.1") const
    {
        return QString("coaps://%1:%2/").arg(host).arg(m_port + 1);
    }

private:
    std::uint16_t m_port = 0;
    std::unique_ptr<Process> m_process;
};

/// libcoap's example client, which gives up after ten seconds.
Outcome coapClient(const QStringList& arguments);

} // namespace meshdeck::test
