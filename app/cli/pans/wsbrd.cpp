#include "app/cli/pans/wsbrd.h"

#include "models/base/text.h"

#include <QDBusArgument>
#include <QDBusConnectionInterface>
#include <QDBusMetaType>
#include <QDBusVariant>

namespace meshdeck::cli {
namespace {

constexpr QLatin1StringView wsbrdName("com.silabs.Wisun.BorderRouter");
constexpr QLatin1StringView wsbrdPath("/com/silabs/Wisun/BorderRouter");
constexpr int busTimeoutMillis = 10'000;

QDBusConnection connectToBus(const QString& bus)
{
    if (bus == "system")
        return QDBusConnection::connectToBus(QDBusConnection::SystemBus, wsbrdName);
    if (bus == "session")
        return QDBusConnection::connectToBus(QDBusConnection::SessionBus, wsbrdName);
    return QDBusConnection::connectToBus(bus, wsbrdName);
}

ByteView viewOf(const QByteArray& bytes)
{
    return asBytes(std::string_view(bytes.constData(), static_cast<std::size_t>(bytes.size())));
}

/// Empty for bytes that are no address, which the service then refuses.
std::string addressText(const QByteArray& bytes)
{
    const std::optional<IpAddress> address = IpAddress::fromBytes(viewOf(bytes));
    return address ? address->toString().toStdString() : std::string();
}

void addRoutingGraph(api::ReportBorderRouter& report, const QDBusArgument& graph)
{
    graph.beginArray();
    while (!graph.atEnd()) {
        QByteArray address;
        bool isLfn = false;
        QList<QByteArray> parents;
        graph.beginStructure();
        graph >> address >> isLfn >> parents;
        graph.endStructure();
        api::ReportBorderRouter::Node& node = *report.add_nodes();
        node.set_address(addressText(address));
        node.set_sleepy(isLfn);
        for (const QByteArray& parent : parents)
            node.add_parents(addressText(parent));
    }
    graph.endArray();
}

void addRadios(api::ReportBorderRouter& report, const QDBusArgument& nodes)
{
    nodes.beginArray();
    while (!nodes.atEnd()) {
        QByteArray eui64;
        QVariantMap properties;
        nodes.beginStructure();
        nodes >> eui64 >> properties;
        nodes.endStructure();
        report.add_radios(eui64.toHex().toStdString());
    }
    nodes.endArray();
}

/// wsbrd is in these from its start.
bool isAlwaysForwarded(const IpAddress& group)
{
    return QStringList{"ff02::1", "ff02::2", "ff02::1a", "ff03::1", "ff03::2", "ff03::fc"}.contains(group.toString());
}

} // namespace

Wsbrd::Wsbrd(const QString& bus) : m_bus(connectToBus(bus)) {}

Wsbrd::~Wsbrd()
{
    QDBusConnection::disconnectFromBus(wsbrdName);
}

Result<> Wsbrd::checkBus() const
{
    if (m_bus.isConnected())
        return {};
    return fail(ErrorCode::Unavailable, Text::tr("D-Bus cannot be reached: %1").arg(m_bus.lastError().message()));
}

Result<QVariant> Wsbrd::property(const QString& name, const QString& signature) const
{
    QDBusMessage request =
        QDBusMessage::createMethodCall(wsbrdName, wsbrdPath, "org.freedesktop.DBus.Properties", "Get");
    request << QString(wsbrdName) << name;
    const QDBusMessage reply = m_bus.call(request, QDBus::Block, busTimeoutMillis);
    if (reply.type() != QDBusMessage::ReplyMessage)
        return fail(ErrorCode::Unavailable, Text::tr("wsbrd does not give %1: %2").arg(name, reply.errorMessage()));
    QVariant value = reply.arguments().value(0).value<QDBusVariant>().variant();
    const QString given = value.canConvert<QDBusArgument>() ? value.value<QDBusArgument>().currentSignature()
                                                            : QString(QDBusMetaType::typeToSignature(value.metaType()));
    if (given != signature)
        return fail(Text::tr("wsbrd gives %1 as the type %2, and not as %3.").arg(name, given, signature));
    return value;
}

Result<api::ReportBorderRouter> Wsbrd::read() const
{
    const auto pan = property("WisunPanId", "q");
    if (!pan)
        return fail(pan);
    const auto network = property("WisunNetworkName", "s");
    if (!network)
        return fail(network);
    const auto graph = property("RoutingGraph", "a(aybaay)");
    if (!graph)
        return fail(graph);
    const auto nodes = property("Nodes", "a(aya{sv})");
    if (!nodes)
        return fail(nodes);

    api::ReportBorderRouter report;
    report.set_pan(pan->toUInt());
    report.set_network(network->toString().toStdString());
    addRoutingGraph(report, graph->value<QDBusArgument>());
    addRadios(report, nodes->value<QDBusArgument>());
    if (const auto transmitting = property("TxDuration", "u")) // A radio with an API before 2.11 does not count it.
        report.set_transmitting_ms(transmitting->toUInt());
    return report;
}

QDBusMessage Wsbrd::callWithGroup(const QString& method, const IpAddress& group) const
{
    QDBusMessage request = QDBusMessage::createMethodCall(wsbrdName, wsbrdPath, wsbrdName, method);
    request << QByteArray::fromStdString(std::string(asText(group.bytes)));
    return m_bus.call(request, QDBus::Block, busTimeoutMillis);
}

Result<> Wsbrd::forward(const std::optional<IpAddress>& group)
{
    const QString owner = m_bus.interface()->serviceOwner(wsbrdName);
    if (owner == m_owner && group == m_group)
        return {};
    if (owner == m_owner && m_group && m_hasJoined)
        std::ignore = callWithGroup("LeaveMulticastGroup", *m_group);
    m_owner = owner;
    m_group.reset();
    m_hasJoined = false;
    if (group && !group->isV4() && !isAlwaysForwarded(*group)) {
        const QDBusMessage reply = callWithGroup("JoinMulticastGroup", *group);
        m_hasJoined = reply.type() == QDBusMessage::ReplyMessage;
        if (!m_hasJoined && reply.errorName() != "org.freedesktop.DBus.Error.AddressInUse")
            return fail(ErrorCode::Unavailable,
                        Text::tr("wsbrd does not join %1: %2").arg(group->toString(), reply.errorMessage()));
    }
    m_group = group;
    return {};
}

} // namespace meshdeck::cli
