#include "tests/interop/agent_link.h"

#include "tests/support/runner.h"

namespace meshdeck::test {
namespace {

QString runIp(const QString& commands)
{
    const Outcome outcome = Process("sh", {"-ec", "PATH=$PATH:/sbin; " + commands}).finish();
    return outcome.status == 0 ? QString() : commands + ": " + outcome.error;
}

} // namespace

QString AgentLink::eidOf(int agent)
{
    return QString("00173B11223344%1")
        .arg(0x11 * (agent + 1), 2, 16, QChar('0'))
        .toUpper(); // It seeds its timers from this.
}

QString AgentLink::fileOf(int agent, const QString& name) const
{
    return m_root.filePath(QString("%1/%2").arg(agent).arg(name));
}

QString AgentLink::start(const QString& program, int agents, bool checksSignatures)
{
    QString problem = runIp(QString("ip link set lo up; ip link add %1 type bridge mcast_snooping 0; ip link set %1 "
                                    "up; ip address add %2/64 dev %1 nodad")
                                .arg(bridge, managerAddress));
    const QString script = R"(PATH=$PATH:/sbin; cd "$1"; echo ready; read moved; ip link set eth0 up; )"
                           R"(ip address add "$2"/64 dev eth0 nodad; shift 2; exec stdbuf -oL "$@" >log 2>&1)";
    for (int agent = 0; agent < agents && problem.isEmpty(); ++agent) {
        QDir().mkpath(fileOf(agent, {}));
        QStringList arguments{"-n",
                              "sh",
                              "-ec",
                              script,
                              "sh",
                              fileOf(agent, {}),
                              QString("2001:db8::1:%1").arg(agent),
                              program,
                              "-d",
                              managerAddress,
                              "-eid",
                              eidOf(agent),
                              "-min",
                              "2",
                              "-max",
                              "4"};
        if (checksSignatures)
            arguments << "-sig" << "true";
        Process& process = *m_agents.emplace_back(std::make_unique<Process>("unshare", arguments));
        if (!process.waitForReadyRead())
            return "No namespace for an agent: " + process.finish(0).error;
        problem = runIp(QString("ip link add port%1 type veth peer name eth0 netns %2; ip link set port%1 master %3 up")
                            .arg(agent)
                            .arg(process.processId())
                            .arg(bridge));
        process.write("\n");
        process.waitForBytesWritten();
    }
    return problem;
}

int AgentLink::restartsOf(int agent) const
{
    return static_cast<int>(contentOf(fileOf(agent, "log")).count("osal_system_reboot"));
}

QDateTime AgentLink::lastLoadOf(int agent) const
{
    return QFileInfo(fileOf(agent, "opencsmp-run-slot.bin")).lastModified();
}

QByteArray AgentLink::imageOf(int agent) const
{
    return contentOf(fileOf(agent, "opencsmp-run-slot.bin"));
}

} // namespace meshdeck::test
