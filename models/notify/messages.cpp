#include "models/notify/messages.h"

#include "models/base/message_json.h"
#include "models/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageAuthenticationCode>
#include <QRegularExpression>

namespace meshdeck::notify {
namespace {

QString headlineOf(const api::Event& alarm)
{
    QString state = Text::tr("Note");
    if (alarm.has_cleared_ms())
        state = Text::tr("Cleared");
    else if (alarm.severity() != api::Event::INFO)
        state = alarm.severity() == api::Event::CRITICAL ? Text::tr("Critical") : Text::tr("Warning");
    return state + ": " + printable(toText(alarm.text()));
}

/// The start of the period that the time is in, moved by so many periods.
Instant boundaryOf(api::ReportSchedule::Every every, const QTimeZone& zone, Instant time, int periods)
{
    QDate date = QDateTime::fromMSecsSinceEpoch(unixMillis(time), zone).date();
    if (every == api::ReportSchedule::MONTH)
        date = date.addDays(1 - date.day()).addMonths(periods);
    else if (every == api::ReportSchedule::WEEK)
        date = date.addDays(1 - date.dayOfWeek() + 7 * periods);
    else
        date = date.addDays(periods);
    return fromUnixMillis(date.startOfDay(zone).toMSecsSinceEpoch());
}

} // namespace

QByteArray webhookBodyOf(const Delivery& delivery)
{
    QJsonArray events;
    for (const api::Notification& notification : delivery.notifications)
        events.append(messageToJson(notification.alarm()));
    const QJsonObject body = events.size() == 1
                                 ? events.first().toObject()
                                 : QJsonObject{{"digest", true}, {"count", events.size()}, {"events", events}};
    return QJsonDocument(body).toJson(QJsonDocument::Compact);
}

QByteArray webhookSignatureOf(const QByteArray& body, const QString& secret, Instant now)
{
    const QByteArray time = QByteArray::number(static_cast<qint64>(unixSeconds(now)));
    const QByteArray code =
        QMessageAuthenticationCode::hash(time + '.' + body, secret.toUtf8(), QCryptographicHash::Sha256);
    return "t=" + time + ",v1=" + code.toHex();
}

api::Email emailOf(const Delivery& delivery)
{
    if (delivery.notifications.front().has_email())
        return delivery.notifications.front().email();
    std::vector<const api::Event*> alarms;
    alarms.reserve(delivery.notifications.size());
    for (const api::Notification& notification : delivery.notifications)
        alarms.push_back(&notification.alarm());
    std::ranges::stable_sort(alarms, std::greater(), [](const api::Event* alarm) {
        return std::tuple(!alarm->has_cleared_ms(), alarm->kind() == api::Event::STORM, alarm->severity(),
                          alarm->devices());
    });

    QString subject = headlineOf(*alarms.front());
    if (alarms.size() > 1)
        subject = Text::tr("%1 And %Ln more alarm(s).", nullptr, static_cast<int>(alarms.size()) - 1).arg(subject);
    QStringList lines;
    for (const api::Event* alarm : alarms) {
        const Instant time = fromUnixMillis(alarm->has_cleared_ms() ? alarm->cleared_ms() : alarm->time_ms());
        lines << QString("%1  #%2  %3").arg(formatAbsolute(time), QString::number(alarm->id()), headlineOf(*alarm));
    }
    api::Email email;
    email.set_to(delivery.target.address());
    email.set_subject(("[Meshdeck] " + subject).toStdString());
    email.set_body((lines.join("\r\n") + "\r\n").toStdString());
    return email;
}

Result<QStringList> parseEmailAddresses(const QString& text)
{
    constexpr qsizetype mostAddresses = 50;
    static const QRegularExpression shape(
        R"(\A[A-Za-z0-9._%+'=-]{1,64}@[A-Za-z0-9]([A-Za-z0-9.-]{0,250}[A-Za-z0-9])?\z)");
    static const QRegularExpression separators("[,; ]+");
    QStringList addresses = text.split(separators, Qt::SkipEmptyParts);
    if (addresses.isEmpty() || addresses.size() > mostAddresses)
        return fail(Text::tr("Give from 1 to %1 email addresses, between commas.").arg(mostAddresses));
    for (const QString& address : addresses) {
        if (!shape.match(address).hasMatch())
            return fail(Text::tr("“%1” is not an email address such as operations@example.org.")
                            .arg(printable(address.left(100))));
    }
    return addresses;
}

QByteArray encodeHeaderText(const QString& text)
{
    static const QRegularExpression plain(R"(\A[ -~]{0,900}\z)");
    if (plain.match(text).hasMatch() && !text.contains("=?"))
        return text.toLatin1();
    constexpr qsizetype charactersInWord = 12; // A word has at most 75 bytes, and whole characters.
    QByteArrayList words;
    for (QStringView rest = QStringView(text).left(900); !rest.isEmpty();) {
        qsizetype length = std::min(rest.size(), charactersInWord);
        if (length < rest.size() && rest[length].isLowSurrogate())
            ++length;
        words << "=?UTF-8?B?" + rest.first(length).toUtf8().toBase64() + "?=";
        rest = rest.sliced(length);
    }
    return words.join("\r\n ");
}

Span lastPeriodOf(api::ReportSchedule::Every every, const QTimeZone& zone, Instant time)
{
    return {boundaryOf(every, zone, time, -1), boundaryOf(every, zone, time, 0)};
}

Instant nextPeriodEnd(api::ReportSchedule::Every every, const QTimeZone& zone, Instant time)
{
    return boundaryOf(every, zone, time, 1);
}

} // namespace meshdeck::notify
