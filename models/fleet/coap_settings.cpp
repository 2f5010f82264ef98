#include "models/settings/coap_settings.h"

#include "models/fleet/setting.h"

#include <QRegularExpression>

namespace meshdeck::fleet {
namespace {

bool meansOff(const QString& text)
{
    return text.isEmpty() || text.compare("off", Qt::CaseInsensitive) == 0;
}

QString orOff(const QString& text)
{
    return text.isEmpty() ? "off" : text;
}

Setting addressSetting(QString CoapSettings::* field)
{
    return {[field](const Settings& settings) { return orOff(settings.coap.*field); },
            [field](Settings& settings, const QString& text) {
                settings.coap.*field = meansOff(text) ? QString() : text;
                return meansOff(text) ? Result<>() : HostAndPort::parse(text).map([](const auto&) {});
            }};
}

Result<std::vector<double>> risingNumbers(const QString& text, qsizetype count, double most)
{
    std::vector<double> numbers;
    const QStringList words =
        meansOff(text) ? QStringList() : text.split(QRegularExpression("[,;%\\s]+"), Qt::SkipEmptyParts);
    for (const QString& word : words) {
        const double number = word.toDouble();
        if (words.size() <= count && number > (numbers.empty() ? 0 : numbers.back()) && number <= most)
            numbers.push_back(number);
        else if (count == 1)
            return fail(Text::tr("It must be a number above 0 and up to %1, or off.").arg(most));
        else
            return fail(Text::tr("It must be up to three rising numbers above 0 and up to %1, or off.").arg(most));
    }
    return numbers;
}

Setting levelsSetting(std::vector<double> pm::Config::* field, double most)
{
    return {[field](const Settings& settings) {
                QStringList words;
                for (const double level : settings.coap.pm.*field)
                    words << QString::number(level);
                return orOff(words.join(", "));
            },
            [=](Settings& settings, const QString& text) {
                return risingNumbers(text, 3, most).map([&](const auto& levels) { settings.coap.pm.*field = levels; });
            }};
}

Setting alarmSetting(double pm::Config::* field, double most)
{
    return {[field](const Settings& settings) {
                return settings.coap.pm.*field > 0 ? QString::number(settings.coap.pm.*field) : "off";
            },
            [=](Settings& settings, const QString& text) {
                return risingNumbers(text, 1, most).map([&](const auto& limit) {
                    settings.coap.pm.*field = limit.empty() ? 0 : limit.front();
                });
            }};
}

Result<> setBlockLength(Settings& settings, const QString& text)
{
    settings.coap.pm.block = text.toInt();
    if (settings.coap.pm.block < pm::Config::minBlock || settings.coap.pm.block > pm::Config::maxBlock)
        return fail(Text::tr("It must be from %1 to %2 packets.").arg(pm::Config::minBlock).arg(pm::Config::maxBlock));
    return {};
}

QString proxyNetworksOf(const Settings& settings)
{
    QStringList words;
    for (const Network& network : settings.coap.proxyNetworks)
        words << network.toString();
    return orOff(words.join(", "));
}

Result<> setProxyNetworks(Settings& settings, const QString& text)
{
    return Network::parseList(meansOff(text) ? QString() : text).map([&](const auto& networks) {
        settings.coap.proxyNetworks = networks;
    });
}

Result<> setNextProxy(Settings& settings, const QString& text)
{
    settings.coap.nextProxy.reset();
    if (meansOff(text))
        return {};
    const auto written = HostAndPort::parse(text);
    const auto address = written ? IpAddress::parse(written->host) : std::nullopt;
    if (!address || written->port == 0)
        return fail(Text::tr("It must be an IP address and a port, such as [2001:db8::1]:5683, or off."));
    settings.coap.nextProxy = {*address, written->port};
    return {};
}

} // namespace

Setting optionSetting(coap::OptionNumber& (*field)(Settings&), unsigned mask, const QString& kind)
{
    Settings defaults;
    const auto usual = static_cast<unsigned>(field(defaults));
    return {[field](Settings settings) { return QString::number(static_cast<int>(field(settings))); },
            [=](Settings& settings, const QString& text) -> Result<> {
                const std::uint16_t number = text.toUShort();
                if (number == 0 || (number & mask) != (usual & mask))
                    return fail(
                        Text::tr("It must be the number of an option that is %1, such as %2.").arg(kind).arg(usual));
                field(settings) = coap::OptionNumber{number};
                return {};
            }};
}

QMap<QString, Setting> coapSettings()
{
    using S = Settings;
    constexpr double longestDelay = 600'000;
    return {
        {"coap", addressSetting(&CoapSettings::listen)},
        {"coaps", addressSetting(&CoapSettings::secureListen)},
        {"schc", addressSetting(&CoapSettings::schcListen)},
        {"proxy_networks", {proxyNetworksOf, setProxyNetworks}},
        {"proxy_next",
         {[](const S& s) { return s.coap.nextProxy ? s.coap.nextProxy->toString() : "off"; }, setNextProxy}},
        {"pm_option",
         optionSetting([](S& s) -> auto& { return s.coap.pm.option; }, 3, Text::tr("elective and unsafe"))},
        {"pm_safe_option", optionSetting([](S& s) -> auto& { return s.coap.pm.safeOption; }, 0x1F,
                                         Text::tr("elective, safe to forward and no cache key"))},
        {"pm_block", {[](const S& s) { return QString::number(s.coap.pm.block); }, setBlockLength}},
        {"pm_loss_levels", levelsSetting(&pm::Config::lossLevels, 100)},
        {"pm_delay_levels", levelsSetting(&pm::Config::delayLevels, longestDelay)},
        {"pm_loss_alarm", alarmSetting(&pm::Config::lossAlarm, 100)},
        {"pm_delay_alarm", alarmSetting(&pm::Config::delayAlarm, longestDelay)},
    };
}

} // namespace meshdeck::fleet
