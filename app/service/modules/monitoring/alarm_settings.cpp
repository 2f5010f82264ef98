#include "app/service/modules/monitoring/alarm_settings.h"

#include <QUrl>

namespace meshdeck::service {
namespace {

Result<QString> parseWebhook(const QString& text)
{
    if (settings::meansOff(text))
        return QString();
    const QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "http" && url.scheme() != "https"))
        return fail(Text::tr("It must be an http or https URL, or off."));
    return text;
}

settings::Table<AlarmConfig> declareAlarmSettings()
{
    settings::Table<AlarmConfig> table(Text::phrase("Alarms"));
    // A webhook's URL is often its password.
    table.add({.name = "webhook",
               .label = Text::phrase("Alarm webhook"),
               .help = Text::phrase("Each alarm is posted to this URL as JSON; or off."),
               .isSecret = true},
              &AlarmConfig::webhook, {"URL|off", settings::orOff, parseWebhook});
    table.add({"database_limit", Text::phrase("Database limit"),
               Text::phrase(
                   "An alarm comes before the database has so many GB. With 0, only a SQLite file's disk is watched.")},
              &AlarmConfig::databaseLimit, settings::wholeNumber(0, 1'000'000));
    return table;
}

} // namespace

const settings::Table<AlarmConfig>& alarmSettings()
{
    static const auto table = declareAlarmSettings();
    return table;
}

} // namespace meshdeck::service
