#include "app/service/modules/notifications/smtp.h"

#include "models/base/handle.h"
#include "models/base/text.h"
#include "models/notify/messages.h"

#include <QHostAddress>
#include <QUrl>
#include <QUuid>

#include <curl/curl.h>

namespace meshdeck::service {
namespace {

using CurlList = Handle<curl_slist, curl_slist_free_all>;

CurlList curlListOf(const QByteArrayList& lines)
{
    curl_slist* list = nullptr;
    for (const QByteArray& line : lines)
        list = curl_slist_append(list, line.constData());
    return CurlList(list);
}

void addPart(curl_mime* message, const std::string& content, const std::string& type, const std::string& fileName = {})
{
    curl_mimepart* part = curl_mime_addpart(message);
    curl_mime_data(part, content.data(), content.size());
    curl_mime_type(part, type.c_str());
    curl_mime_encoder(part, type.starts_with("text/plain") ? "quoted-printable" : "base64");
    if (!fileName.empty())
        curl_mime_filename(part, fileName.c_str());
}

int abortIfStopping(void* isStopping, curl_off_t /*toGet*/, curl_off_t /*got*/, curl_off_t /*toSend*/,
                    curl_off_t /*sent*/)
{
    return *static_cast<const std::atomic<bool>*>(isStopping) ? 1 : 0;
}

/// A password only leaves this machine under TLS. Without one, TLS is used if the server offers it.
long tlsDemandOf(const QUrl& server)
{
    const bool isLocal = server.host() == "localhost" || QHostAddress(server.host()).isLoopback();
    if (isLocal)
        return CURLUSESSL_NONE;
    return server.userInfo().isEmpty() ? CURLUSESSL_TRY : CURLUSESSL_ALL;
}

} // namespace

Result<> sendEmail(const AlarmConfig& config, const api::Email& email, const std::atomic<bool>& isStopping)
{
    if (config.smtp.isEmpty())
        return fail(ErrorCode::Unavailable, Text::tr("No mail server is set. Set `smtp`."));
    const auto addresses = notify::parseEmailAddresses(toText(email.to()));
    if (!addresses)
        return fail(addresses);
    [[maybe_unused]] static const CURLcode initialised = curl_global_init(CURL_GLOBAL_DEFAULT);
    const Handle<CURL, curl_easy_cleanup> curl(curl_easy_init());

    QByteArrayList recipients;
    for (const QString& address : *addresses)
        recipients << '<' + address.toLatin1() + '>';
    const QByteArray from = '<' + config.smtpFrom.toLatin1() + '>';
    const CurlList envelope = curlListOf(recipients);
    const CurlList headers = curlListOf({"From: Meshdeck " + from, "To: " + recipients.join(",\r\n "),
                                         "Subject: " + notify::encodeHeaderText(toText(email.subject())),
                                         "Date: " + QDateTime::currentDateTime().toString(Qt::RFC2822Date).toLatin1(),
                                         "Message-ID: <" + QUuid::createUuid().toByteArray(QUuid::Id128) + '@' +
                                             config.smtpFrom.section('@', 1).toLatin1() + '>',
                                         "Auto-Submitted: auto-generated"});
    const Handle<curl_mime, curl_mime_free> message(curl_mime_init(curl.get()));
    addPart(message.get(), email.body(), "text/plain; charset=utf-8");
    for (const api::Email::Attachment& attachment : email.attachments())
        addPart(message.get(), attachment.content(), attachment.media_type(), attachment.file_name());

    std::array<char, CURL_ERROR_SIZE> cause{};
    curl_easy_setopt(curl.get(), CURLOPT_URL, config.smtp.toUtf8().constData());
    curl_easy_setopt(curl.get(), CURLOPT_PROTOCOLS_STR, "smtp,smtps");
    curl_easy_setopt(curl.get(), CURLOPT_PROXY, "");
    curl_easy_setopt(curl.get(), CURLOPT_USE_SSL, tlsDemandOf(QUrl(config.smtp)));
    curl_easy_setopt(curl.get(), CURLOPT_MAIL_FROM, from.constData());
    curl_easy_setopt(curl.get(), CURLOPT_MAIL_RCPT, envelope.get());
    curl_easy_setopt(curl.get(), CURLOPT_HTTPHEADER, headers.get());
    curl_easy_setopt(curl.get(), CURLOPT_MIMEPOST, message.get());
    curl_easy_setopt(curl.get(), CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl.get(), CURLOPT_CONNECTTIMEOUT, 10L);
    curl_easy_setopt(curl.get(), CURLOPT_TIMEOUT, 60L);
    curl_easy_setopt(curl.get(), CURLOPT_NOPROGRESS, 0L);
    curl_easy_setopt(curl.get(), CURLOPT_XFERINFOFUNCTION, abortIfStopping);
    curl_easy_setopt(curl.get(), CURLOPT_XFERINFODATA, &isStopping);
    curl_easy_setopt(curl.get(), CURLOPT_ERRORBUFFER, cause.data());
    const CURLcode outcome = curl_easy_perform(curl.get());
    if (outcome == CURLE_OK)
        return {};

    long reply = 0;
    curl_easy_getinfo(curl.get(), CURLINFO_RESPONSE_CODE, &reply);
    const bool isAboutMessage =
        reply == 552 || reply == 554; // Too large, or refused for its content (RFC 5321 §4.2.3).
    return fail(isAboutMessage ? ErrorCode::Invalid : ErrorCode::Unavailable,
                QString::fromUtf8(cause.front() != 0 ? cause.data() : curl_easy_strerror(outcome)));
}

} // namespace meshdeck::service
