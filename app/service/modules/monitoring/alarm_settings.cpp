#include "app/service/modules/monitoring/alarm_settings.h"

#include "models/notify/messages.h"

#include <QUrl>

namespace meshdeck::service {
namespace {

Result<QString> parseWebhook(const QString& text)
{
    if (settings::meansOff(text))
        return QString();
    if (!isHttpUrl(text))
        return fail(Text::tr("It must be an http or https URL, or off."));
    return text;
}

Result<QString> parseWebhookSecret(const QString& text)
{
    constexpr qsizetype shortest = 16;
    if (settings::meansOff(text))
        return QString();
    if (text.size() < shortest)
        return fail(Text::tr("It must have at least %1 characters, or be off.").arg(shortest));
    return text;
}

Result<QString> parseMailServer(const QString& text)
{
    if (settings::meansOff(text))
        return QString();
    const QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "smtp" && url.scheme() != "smtps"))
        return fail(Text::tr("It must be a URL such as smtp://user:password@mail.example.org:587, or off."));
    return text;
}

Result<QString> parseMailSender(const QString& text)
{
    const auto addresses = notify::parseEmailAddresses(text);
    if (addresses && addresses->size() > 1)
        return fail(Text::tr("Give one address."));
    return addresses.map([](const QStringList& one) { return one.front(); });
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
    table.add({.name = "webhook_secret",
               .label = Text::phrase("Webhook secret"),
               .help = Text::phrase("What is posted to any webhook is signed with this; or off."),
               .isSecret = true},
              &AlarmConfig::webhookSecret, {"TEXT|off", settings::orOff, parseWebhookSecret});
    table.add({.name = "smtp",
               .label = Text::phrase("Mail server"),
               .help = Text::phrase("For alarms and reports by email, such as smtp://mail.example.org:587; or off."),
               .isSecret = true},
              &AlarmConfig::smtp, {"URL|off", settings::orOff, parseMailServer});
    table.add({"smtp_from", Text::phrase("Mail sender"), Text::phrase("The address that emails come from.")},
              &AlarmConfig::smtpFrom, {"ADDRESS", [](const QString& address) { return address; }, parseMailSender});
    table.add({"database_limit", Text::phrase("Database limit"),
               Text::phrase(
                   "An alarm comes before the database has so many GB. With 0, only a SQLite file's disk is watched.")},
              &AlarmConfig::databaseLimit, settings::wholeNumber(0, 1'000'000));
    return table;
}

} // namespace

bool isHttpUrl(const QString& text)
{
    const QUrl url(text, QUrl::StrictMode);
    return url.isValid() && !url.host().isEmpty() && (url.scheme() == "http" || url.scheme() == "https");
}

const settings::Table<AlarmConfig>& alarmSettings()
{
    static const auto table = declareAlarmSettings();
    return table;
}

} // namespace meshdeck::service
