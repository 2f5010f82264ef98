#pragma once

#include "tests/support/programs.h"

namespace meshdeck::test {

/// aiosmtpd on loopback. Its port is chosen at once, and refuses connections until it is started.
class MailServer {
public:
    MailServer();

    void start();
    /// For `settings set`.
    [[nodiscard]] QString setting() const;
    /// Waits up to 60 seconds for a message with this text, and gives it as it was sent. Empty if none comes.
    [[nodiscard]] QString await(const QString& text) const;
    [[nodiscard]] QStringList messages() const;

private:
    QTemporaryDir m_folder;
    quint16 m_port = 0;
    std::unique_ptr<Process> m_process;
};

} // namespace meshdeck::test
