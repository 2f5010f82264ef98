#include "app/service/modules/notifications/notification_sender.h"

#include "app/service/modules/notifications/smtp.h"
#include "models/base/text.h"
#include "models/notify/messages.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

namespace meshdeck::service {

NotificationSender::NotificationSender(OnProgress onProgress, QObject* parent)
    : QObject(parent), m_onProgress(std::move(onProgress)), m_timer(new QTimer(this))
{
    m_clock.start();
    m_timer->setSingleShot(true);
    m_mailers.setObjectName("mailer");
    connect(m_timer, &QTimer::timeout, this, &NotificationSender::advance);
}

NotificationSender::~NotificationSender()
{
    m_isStopping = true;
    m_mailers.waitForDone();
}

void NotificationSender::configure(const std::vector<api::Target>& targets, const AlarmConfig& config)
{
    m_config = config;
    m_outbox.setTargets(targets);
    advance();
}

void NotificationSender::add(const std::vector<api::Notification>& notifications)
{
    for (const api::Notification& notification : notifications)
        m_outbox.add(notification);
    advance();
}

void NotificationSender::advance()
{
    const Uptime now(m_clock.elapsed());
    for (const notify::Delivery& delivery : m_outbox.takeDue(now)) {
        send(delivery, [this, target = delivery.target.name()](const Result<>& outcome) {
            m_outbox.finish(target, outcome, Uptime(m_clock.elapsed()));
            advance();
        });
    }
    if (const Deadline next = m_outbox.deadline())
        m_timer->start(std::max(*next - now, 10ms));
    m_onProgress(m_outbox.statuses(), m_outbox.takeDone());
}

void NotificationSender::send(const notify::Delivery& delivery, const Done& done)
{
    if (delivery.target.kind() == api::Target::WEBHOOK) {
        post(toText(delivery.target.address()), notify::webhookBodyOf(delivery), done);
        return;
    }
    m_mailers.start([this, config = m_config, email = notify::emailOf(delivery), done] {
        QMetaObject::invokeMethod(this, [done, outcome = sendEmail(config, email, m_isStopping)] { done(outcome); });
    });
}

void NotificationSender::post(const QUrl& url, const QByteArray& body, const Done& done)
{
    if (!m_network)
        m_network = new QNetworkAccessManager(this);
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    if (!m_config.webhookSecret.isEmpty())
        request.setRawHeader("Meshdeck-Signature",
                             notify::webhookSignatureOf(body, m_config.webhookSecret, wallClock()));
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setTransferTimeout(10'000);
    QNetworkReply* reply = m_network->post(request, body);
    connect(reply, &QNetworkReply::readyRead, reply, [reply] { reply->readAll(); });
    connect(reply, &QNetworkReply::finished, this, [reply, done] {
        reply->deleteLater();
        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        const bool isAboutBody = status == 400 || status == 413 || status == 422;
        if (status / 100 == 2)
            done({});
        else // Not Qt's own text for an HTTP error: that repeats the URL, which is often a secret.
            done(fail(isAboutBody ? ErrorCode::Invalid : ErrorCode::Unavailable,
                      status == 0 ? reply->errorString() : QString("HTTP %1").arg(status)));
    });
}

} // namespace meshdeck::service
