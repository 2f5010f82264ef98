#include "models/fleet/settings.h"

#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"

#include "models/fleet/setting.h"
#include <QRegularExpression>
#include <QUrl>

namespace meshdeck::fleet {
namespace {

constexpr qsizetype maxSubscribedTlvs = 15; // Cisco's agent drops the rest.

QString compactDuration(Seconds value)
{
    if (value == 0s)
        return "off";
    for (const auto& [unit, size] : {std::pair('d', 86400), std::pair('h', 3600), std::pair('m', 60)}) {
        if (value.count() % size == 0)
            return QString::number(value.count() / size) + unit;
    }
    return QString::number(value.count()) + 's';
}

/// A bare number is seconds. If `least` is 0, the setting can be `off`.
Setting durationSetting(Seconds& (*field)(Settings&), Seconds least, Seconds most)
{
    return {[field](Settings settings) { return compactDuration(field(settings)); },
            [=](Settings& settings, const QString& text) -> Result<> {
                bool isNumber = false;
                const Seconds number(text.toUInt(&isNumber));
                const bool isOff = text.compare("off", Qt::CaseInsensitive) == 0;
                const Result<Duration> value = isNumber || isOff ? Result<Duration>(number) : parseDuration(text);
                if (!value)
                    return fail(value);
                if (*value < least || *value > most || *value % 1s != 0s)
                    return fail(Text::tr("It must be whole seconds, from %1 to %2.")
                                    .arg(formatDuration(least), formatDuration(most)));
                field(settings) = std::chrono::floor<Seconds>(*value);
                return {};
            }};
}

Setting tlvListSetting(std::vector<csmp::TlvId> Subscription::* field)
{
    return {[field](const Settings& settings) {
                QStringList names;
                for (const csmp::TlvId& id : settings.policy.subscription.*field)
                    names << (csmp::findTlv(csmp::nameOf(id)) ? csmp::nameOf(id) : QString::number(id.type));
                return names.join(", ");
            },
            [field](Settings& settings, const QString& text) -> Result<> {
                const QStringList names = text.split(QRegularExpression("[,\\s]+"), Qt::SkipEmptyParts);
                if (names.isEmpty() || names.size() > maxSubscribedTlvs)
                    return fail(Text::tr("A report holds 1 to %1 TLVs.").arg(maxSubscribedTlvs));
                std::vector<csmp::TlvId> ids;
                for (const QString& name : names) {
                    const auto id = csmp::findTlv(name);
                    if (!id)
                        return fail(id);
                    if (std::ranges::count(ids, *id) == 0)
                        ids.push_back(*id);
                }
                settings.policy.subscription.*field = ids;
                return {};
            }};
}

Result<> setAdmission(Settings& settings, const QString& text)
{
    if (text != "all" && text != "inventory")
        return fail(Text::tr("“%1” is neither inventory nor all.").arg(text));
    settings.policy.admission = text == "all" ? Admission::All : Admission::Inventory;
    return {};
}

QString devicePortOf(const Settings& settings)
{
    const DevicePort& port = settings.policy.devicePort;
    if (port.rule == DevicePort::Rule::Fixed)
        return QString::number(port.number);
    return port.rule == DevicePort::Rule::Source ? "source" : "auto";
}

Result<> setDevicePort(Settings& settings, const QString& text)
{
    if (text == "auto" || text == "source")
        settings.policy.devicePort = {text == "auto" ? DevicePort::Rule::Automatic : DevicePort::Rule::Source};
    else if (const std::uint16_t number = text.toUShort(); number != 0)
        settings.policy.devicePort = {DevicePort::Rule::Fixed, number};
    else
        return fail(Text::tr("“%1” is not a port from 1 to 65535, source or auto.").arg(text));
    return {};
}

Result<> setListen(Settings& settings, const QString& text)
{
    return HostAndPort::parse(text).map([&](const HostAndPort&) { settings.listen = text; });
}

QString multicastRoutesOf(const Settings& settings)
{
    QStringList routes;
    for (const auto& [pan, route] : settings.policy.multicast)
        routes << (pan ? QString::number(*pan) : "*") + '=' + route.address.toString() +
                      (route.interface.isEmpty() ? "" : "%") + route.interface;
    return routes.isEmpty() ? "off" : routes.join(", ");
}

Result<> setMulticastRoutes(Settings& settings, const QString& text)
{
    static const QRegularExpression shape(
        R"(^(?:(\*|\d{1,5}|0x[0-9a-f]{1,4})\s*=\s*)?([^%\s]+)(?:%([\w.:@-]{1,15}))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    settings.policy.multicast.clear();
    if (text.compare("off", Qt::CaseInsensitive) == 0)
        return {};
    for (const QString& entry : text.split(QRegularExpression("[,;]"), Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = shape.match(entry.trimmed());
        const auto address = IpAddress::parse(match.captured(2));
        if (!address || !address->isMulticast())
            return fail(Text::tr("“%1” is not a PAN and a multicast address. Write it like 101=ff03::fc%eth0, with * "
                                 "for every other PAN.")
                            .arg(entry.trimmed()));
        bool isPan = false;
        const int pan =
            match.captured(1).toInt(&isPan, match.captured(1).startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
        if (!settings.policy.multicast
                 .emplace(isPan ? std::optional(pan) : std::nullopt, MulticastRoute{*address, match.captured(3)})
                 .second)
            return fail(Text::tr("The PAN of “%1” is given twice.").arg(entry.trimmed()));
    }
    return {};
}

Result<> setWebhook(Settings& settings, const QString& text)
{
    const QUrl url(text, QUrl::StrictMode);
    const bool isOff = text.isEmpty() || text.compare("off", Qt::CaseInsensitive) == 0;
    if (!isOff && (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https")))
        return fail(Text::tr("It must be an http or https URL, or off."));
    settings.webhook = isOff ? QString() : text;
    return {};
}

Setting addressOrOff(QString Settings::* field)
{
    return {[field](const Settings& settings) { return (settings.*field).isEmpty() ? "off" : settings.*field; },
            [field](Settings& settings, const QString& text) {
                settings.*field = text.compare("off", Qt::CaseInsensitive) == 0 ? QString() : text;
                return (settings.*field).isEmpty() ? Result<>()
                                                   : HostAndPort::parse(text).map([](const HostAndPort&) {});
            }};
}

Setting basePathSetting(std::string Policy::* field)
{
    return {[field](const Settings& settings) {
                return (settings.policy.*field).empty() ? "/" : toText(settings.policy.*field);
            },
            [field](Settings& settings, const QString& text) -> Result<> {
                static const QRegularExpression shape(R"(^[\w.~/-]{0,32}\z)");
                const QStringList segments = text.split('/', Qt::SkipEmptyParts);
                if (!shape.match(text).hasMatch() || segments.contains(".."))
                    return fail(Text::tr("A base path is like /csmp, with up to 32 letters, digits and . _ ~ - /."));
                if (segments == QStringList{"o"})
                    return fail(Text::tr("The draft reserves the base path /o."));
                settings.policy.*field = segments.isEmpty() ? std::string() : '/' + segments.join('/').toStdString();
                return {};
            }};
}

Result<> setRedirect(Settings& settings, const QString& text)
{
    const QUrl url(text, QUrl::StrictMode);
    const bool isOff = text.isEmpty() || text.compare("off", Qt::CaseInsensitive) == 0;
    if (!isOff && (!url.isValid() || url.host().isEmpty() || url.scheme() != "coap" || text.size() > 200))
        return fail(Text::tr("It must be a URL such as coap://[2001:db8::1]:61628, or off."));
    settings.policy.redirect = isOff ? std::string() : text.toStdString();
    return {};
}

Result<> setSpread(Settings& settings, const QString& text)
{
    settings.spreads = text.compare("on", Qt::CaseInsensitive) == 0;
    if (!settings.spreads && text.compare("off", Qt::CaseInsensitive) != 0)
        return fail(Text::tr("“%1” is neither on nor off.").arg(text));
    return {};
}

QMap<QString, Setting> csmpSettings()
{
    using S = Settings;
    return {
        {"listen", {[](const S& s) { return s.listen; }, setListen}},
        {"admit",
         {[](const S& s) { return QString(s.policy.admission == Admission::All ? "all" : "inventory"); },
          setAdmission}},
        {"device_port", {devicePortOf, setDevicePort}},
        {"base_path", basePathSetting(&Policy::basePath)},
        {"device_base_path", basePathSetting(&Policy::deviceBasePath)},
        {"redirect",
         {[](const S& s) { return s.policy.redirect.empty() ? "off" : toText(s.policy.redirect); }, setRedirect}},
        {"webhook", {[](const S& s) { return s.webhook.isEmpty() ? "off" : s.webhook; }, setWebhook}},
        {"remote", addressOrOff(&S::remote)},
        {"metrics", addressOrOff(&S::metrics)},
        {"spread", {[](const S& s) { return QString(s.spreads ? "on" : "off"); }, setSpread}},
        {"multicast", {multicastRoutesOf, setMulticastRoutes}},
        {"report_interval", durationSetting([](S& s) -> auto& { return s.policy.subscription.interval; }, 1s, 7 * 24h)},
        {"report_tlvs", tlvListSetting(&Subscription::tlvs)},
        {"heartbeat_interval",
         durationSetting([](S& s) -> auto& { return s.policy.subscription.heartbeatInterval; }, 0s, 7 * 24h)},
        {"heartbeat_tlvs", tlvListSetting(&Subscription::heartbeatTlvs)},
        {"answer_timeout", durationSetting([](S& s) -> auto& { return s.policy.answerTimeout; }, 1s, 10min)},
        {"clock_tolerance", durationSetting([](S& s) -> auto& { return s.policy.clockTolerance; }, 10s, 36500 * 24h)},
    };
}

const QMap<QString, Setting>& allSettings()
{
    static const auto all = [] {
        QMap<QString, Setting> table = csmpSettings();
        table.insert(coapSettings());
        table.insert(observeSettings());
        table.insert(directorySettings());
        return table;
    }();
    return all;
}

} // namespace

Result<Settings> Settings::with(const SettingValues& changes) const
{
    Settings changed = *this;
    for (const auto [name, value] : changes.asKeyValueRange()) {
        const auto setting = allSettings().find(name);
        if (setting == allSettings().end())
            return fail(
                Text::tr("There is no setting “%1”. The settings are %2.").arg(name, allSettings().keys().join(", ")));
        if (const auto written = setting->write(changed, value.trimmed()); !written)
            return failIn(name, written);
    }
    return changed;
}

SettingValues Settings::values() const
{
    SettingValues values;
    for (const auto [name, setting] : allSettings().asKeyValueRange())
        values[name] = setting.read(*this);
    return values;
}

} // namespace meshdeck::fleet
