#include "models/base/text.h"
#include "tests/support/datagrams.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QDBusArgument>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusMetaType>
#include <QDBusVariant>
#include <QDBusVirtualObject>
#include <QMutex>

namespace meshdeck::test {

struct WsbrdRoute {
    QByteArray address;
    bool isLfn = false;
    QList<QByteArray> parents;

    friend QDBusArgument& operator<<(QDBusArgument& out, const WsbrdRoute& route)
    {
        out.beginStructure();
        out << route.address << route.isLfn << route.parents;
        out.endStructure();
        return out;
    }
    friend const QDBusArgument& operator>>(const QDBusArgument& in, WsbrdRoute& /*route*/)
    {
        return in; // NOLINT(bugprone-return-const-ref-from-parameter)
    }
};

struct WsbrdNode {
    QByteArray eui64;

    friend QDBusArgument& operator<<(QDBusArgument& out, const WsbrdNode& node)
    {
        out.beginStructure();
        out << node.eui64 << QVariantMap{{"is_authenticated", true}, {"node_role", QVariant::fromValue(uchar{1})}};
        out.endStructure();
        return out;
    }
    friend const QDBusArgument& operator>>(const QDBusArgument& in, WsbrdNode& /*node*/)
    {
        return in; // NOLINT(bugprone-return-const-ref-from-parameter)
    }
};

/// Answers as wsbrd's DBUS.md says, and notes what it is asked. Node 1 is a relay, 2 sleeps behind it, and 3 is behind
/// it too. Node N has the EUI-64 020000000000000N.
class WsbrdStandIn : public QDBusVirtualObject {
public:
    WsbrdStandIn(const QString& address, bool countsAirtime) : m_bus(QDBusConnection::connectToBus(address, "wsbrd"))
    {
        qDBusRegisterMetaType<WsbrdRoute>();
        qDBusRegisterMetaType<WsbrdNode>();
        qDBusRegisterMetaType<QList<WsbrdRoute>>();
        qDBusRegisterMetaType<QList<WsbrdNode>>();
        const QList<WsbrdRoute> graph{{bytesOf("ff")},
                                      {bytesOf("1"), false, {bytesOf("ff")}},
                                      {bytesOf("2"), true, {bytesOf("1")}},
                                      {bytesOf("3"), false, {bytesOf("1"), bytesOf("ff")}}};
        const QList<WsbrdNode> nodes{{QByteArray::fromHex("0200000000000001")},
                                     {QByteArray::fromHex("0200000000000003")}};
        m_properties = {{"WisunPanId", QVariant::fromValue(ushort{4660})},
                        {"WisunNetworkName", "Wi-SUN Network"},
                        {"RoutingGraph", QVariant::fromValue(graph)},
                        {"Nodes", QVariant::fromValue(nodes)}};
        if (countsAirtime)
            m_properties["TxDuration"] = 72'000U;
        m_bus.registerVirtualObject("/com/silabs/Wisun/BorderRouter", this);
        m_bus.registerService("com.silabs.Wisun.BorderRouter");
    }
    ~WsbrdStandIn() override
    {
        m_bus.unregisterService("com.silabs.Wisun.BorderRouter");
        m_bus.unregisterObject("/com/silabs/Wisun/BorderRouter");
        QDBusConnection::disconnectFromBus("wsbrd");
    }
    Q_DISABLE_COPY_MOVE(WsbrdStandIn)

    [[nodiscard]] QStringList calls(const QString& containing = {}) const
    {
        const QMutexLocker lock(&m_mutex);
        return m_calls.filter(containing);
    }

    [[nodiscard]] QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& connection) override
    {
        const QMutexLocker lock(&m_mutex);
        const QString name = message.arguments().value(1).toString();
        if (message.member() != "Get") {
            m_calls << message.member() + ' ' + message.arguments().value(0).toByteArray().toHex();
            return connection.send(message.createReply());
        }
        m_calls << name;
        if (!m_properties.contains(name))
            return connection.send(message.createErrorReply(QDBusError::NotSupported, "Operation not supported"));
        return connection.send(message.createReply(QVariant::fromValue(QDBusVariant(m_properties[name]))));
    }

private:
    static QByteArray bytesOf(const QString& node)
    {
        return QByteArray::fromHex("20010db800000000" + node.rightJustified(16, '0').toLatin1());
    }

    QDBusConnection m_bus;
    QVariantMap m_properties;
    mutable QMutex m_mutex;
    QStringList m_calls;
};

class BorderRouterTest : public QObject {
    Q_OBJECT

    /// A private bus, and a service at which nodes 1 and 2 have registered.
    struct RouterFixture : CliFixture {
        RouterFixture()
        {
            writeFile(file("bus.conf"), "<busconfig><listen>" + bus.toUtf8() +
                                            "</listen><policy context='default'><allow send_destination='*'/>"
                                            "<allow receive_sender='*'/><allow own='*'/></policy></busconfig>");
            daemon.emplace("dbus-daemon",
                           QStringList{"--nofork", "--print-address", "--config-file", file("bus.conf")});
            daemon->waitForReadyRead();
            Peer devices(serve({"--admit", "all", "--remote", "127.0.0.1:0"}));
            for (const std::uint64_t node : {1U, 2U})
                std::ignore = devices.ask(ScriptedDevice{.eid = {0x0200'0000'0000'0000 + node}}.registration());
            status = run({"status", "--json"}).json();
        }
        [[nodiscard]] QStringList feeding(const QString& role, const QStringList& options) const
        {
            writeFile(file(role), run({"tokens", "create", role, "--role", role}).out.toUtf8());
            return QStringList{"--connect", status["remote"].toString(), "--token-file",  file(role),
                               "--pin",     status["pin"].toString(),    "border-router", "--bus",
                               bus} +
                   options;
        }
        [[nodiscard]] QJsonValue pan() const { return run({"pans", "list", "--json"}).json()[0]; }

        QString bus = "unix:path=" + file("bus");
        std::optional<Process> daemon;
        QJsonDocument status;
    };

private Q_SLOTS:
    void feedsTheTreeAndReadsNoKey()
    {
        const RouterFixture fixture;
        const WsbrdStandIn wsbrd(fixture.bus, true);
        Process feed("meshdeck-cli", fixture.feeding("operator", {"--once"}));
        QTRY_COMPARE_WITH_TIMEOUT(feed.state(), QProcess::NotRunning, 30'000);
        VERIFY_CONTAINS(feed.finish().error, "PAN 4660: 3 nodes, of which 1 never registered.");
        QCOMPARE(wsbrd.calls(), QStringList({"WisunPanId", "WisunNetworkName", "RoutingGraph", "Nodes", "TxDuration"}));

        const QJsonValue pan = fixture.pan();
        QCOMPARE(pan["network"], "Wi-SUN Network");
        QCOMPARE(pan["dodag"], "2001:db8::ff");
        QCOMPARE(pan["depth"], 2);
        QCOMPARE(pan["border_router"]["duty_cycle"], 0.02);
        QCOMPARE(fixture.devices("sleepy:yes hops:2 pan:4660").size(), 1);
        QTRY_COMPARE(fixture.run({"pans", "relays", "4660", "--json"}).json()[0]["eid"], "0200000000000001");
        QCOMPARE(fixture.run({"pans", "unregistered", "4660", "--json"}).json()[0]["eid"], "0200000000000003");
    }

    void keepsTheGroupJoinedThroughRestartsOfWsbrdAndTheService()
    {
        const QString group = "ff0500000000000000000000000000";
        RouterFixture fixture;
        Process feed("meshdeck-cli", fixture.feeding("operator", {"--interval", "1s"}));
        std::optional<WsbrdStandIn> wsbrd(std::in_place, fixture.bus, false);
        QTRY_COMPARE_WITH_TIMEOUT(fixture.pan()["border_router"]["nodes"], 3, 30'000);
        fixture.require({"pans", "set", "4660", "multicast=ff05::11%lo"});
        QTRY_COMPARE_WITH_TIMEOUT(wsbrd->calls("Group"), QStringList{"JoinMulticastGroup " + group + "11"}, 30'000);

        wsbrd.emplace(fixture.bus, false);
        QTRY_VERIFY_WITH_TIMEOUT(wsbrd->calls("Nodes").size() >= 3, 30'000);
        QCOMPARE(wsbrd->calls("Group"), QStringList{"JoinMulticastGroup " + group + "11"});

        fixture.killService();
        QVERIFY(!fixture.serve({"--remote", fixture.status["remote"].toString()}).isEmpty());
        fixture.require({"pans", "set", "4660", "multicast=ff03::fc%lo"});
        QTRY_COMPARE_WITH_TIMEOUT(wsbrd->calls("Group").mid(1), QStringList{"LeaveMulticastGroup " + group + "11"},
                                  30'000);
        QVERIFY(fixture.pan()["border_router"]["duty_cycle"].isNull());
    }

    void saysWhyItCannotReport()
    {
        const RouterFixture fixture;
        VERIFY_CONTAINS(fixture.run({"border-router", "--bus", fixture.bus}).error, "--connect");
        VERIFY_CONTAINS(Process("meshdeck-cli", fixture.feeding("operator", {"--once"})).finish().error,
                        "wsbrd does not give WisunPanId");
        const WsbrdStandIn wsbrd(fixture.bus, true);
        Process feed("meshdeck-cli", fixture.feeding("viewer", {}));
        QTRY_COMPARE_WITH_TIMEOUT(feed.state(), QProcess::NotRunning, 30'000);
        QCOMPARE(feed.exitCode(), 1);
    }
};

MESHDECK_TEST(BorderRouterTest)

} // namespace meshdeck::test

#include "border_router_test.moc"
