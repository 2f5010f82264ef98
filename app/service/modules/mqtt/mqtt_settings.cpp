#include "app/service/modules/mqtt/mqtt_settings.h"

#include <QRegularExpression>
#include <QUrl>

namespace meshdeck::service {
namespace {

Result<QString> parseBroker(const QString& text)
{
    static const QRegularExpression topicPath(R"(^(/[\w.-]{1,64}){0,8}/?$)");
    if (settings::meansOff(text))
        return QString();
    const QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "mqtt" && url.scheme() != "mqtts") ||
        url.hasQuery() || url.hasFragment() || !topicPath.match(url.path()).hasMatch())
        return fail(Text::tr("It must be a URL such as mqtts://user:password@broker.example.org/meshdeck, or off."));
    return text;
}

Result<QString> parseAuthorityFile(const QString& text)
{
    if (settings::meansOff(text))
        return QString();
    if (!text.startsWith('/'))
        return fail(Text::tr("It must be the absolute path of a file at the service's machine, or off."));
    return text;
}

settings::Table<MqttConfig> declareMqttSettings()
{
    settings::Table<MqttConfig> table(Text::phrase("MQTT"));
    table.add({.name = "mqtt",
               .label = Text::phrase("MQTT broker"),
               .help = Text::phrase(
                   "The event stream is published there, such as mqtts://user:password@host/prefix; or off."),
               .isSecret = true},
              &MqttConfig::url, {"URL|off", settings::orOff, parseBroker});
    table.add({"mqtt_ca", Text::phrase("Broker's authority"),
               Text::phrase(
                   "A PEM file that the broker's certificate is checked against; off for the system's authorities.")},
              &MqttConfig::authorityFile, {"FILE|off", settings::orOff, parseAuthorityFile});
    table.add({"mqtt_reports", Text::phrase("Publish reports"),
               Text::phrase("A device's fields also go to the broker with each report.")},
              &MqttConfig::reports, settings::onOrOff());
    return table;
}

} // namespace

std::string MqttConfig::prefix() const
{
    const QStringList levels = QUrl(url).path().split('/', Qt::SkipEmptyParts);
    return levels.isEmpty() ? "meshdeck" : levels.join('/').toStdString();
}

const settings::Table<MqttConfig>& mqttSettings()
{
    static const auto table = declareMqttSettings();
    return table;
}

} // namespace meshdeck::service
