#pragma once

#include "tests/support/programs.h"

#include <QDateTime>

namespace meshdeck::test {

/// Programs of Cisco's OpenCSMP agent, each in a network namespace of its own, on one bridge that carries multicast.
/// It must be made inside a network namespace that the test owns.
class AgentLink {
public:
    static constexpr const char* bridge = "mesh";
    static constexpr const char* managerAddress = "2001:db8::1";

    /// Gives what went wrong; empty if all have started.
    [[nodiscard]] QString start(const QString& program, int agents, bool checksSignatures);

    [[nodiscard]] static QString eidOf(int agent);
    /// These three are what the agent itself shows, not what the manager believes.
    [[nodiscard]] int restartsOf(int agent) const;
    [[nodiscard]] QDateTime lastLoadOf(int agent) const;
    [[nodiscard]] QByteArray imageOf(int agent) const;

private:
    [[nodiscard]] QString fileOf(int agent, const QString& name) const;

    QTemporaryDir m_root;
    std::vector<std::unique_ptr<Process>> m_agents;
};

} // namespace meshdeck::test
