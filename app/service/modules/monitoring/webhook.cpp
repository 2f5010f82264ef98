#include "app/service/modules/monitoring/webhook.h"

#include "models/base/message_json.h"
#include "models/base/time.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

namespace meshdeck::service {

Webhook::Webhook(std::function<void(const Phrase&)> onFailure, QObject* parent)
    : QObject(parent), m_onFailure(std::move(onFailure))
{
}

void Webhook::noteFailure(const Phrase& cause)
{
    if (m_isFailing)
        return;
    m_isFailing = true;
    m_onFailure(Text::phrase("Alarms are not reaching the webhook: %1.").arg(cause));
}

void Webhook::post(const QUrl& url, const api::Event& alarm)
{
    const bool isCritical = alarm.severity() == api::Event::CRITICAL || alarm.kind() == api::Event::SERVICE;
    if (m_queue.size() >= maxQueued) {
        noteFailure(Text::phrase("more than %1 are waiting").arg(maxQueued));
        const auto lesser = std::ranges::find(m_queue.begin() + 1, m_queue.end(), false, &Post::isCritical);
        if (!isCritical || lesser == m_queue.end())
            return;
        m_queue.erase(lesser);
    }
    m_queue.push_back({url, QJsonDocument(messageToJson(alarm)).toJson(QJsonDocument::Compact), isCritical});
    if (m_queue.size() == 1)
        sendFirst(1);
}

void Webhook::sendFirst(int attempt)
{
    if (!m_network)
        m_network = new QNetworkAccessManager(this);
    QNetworkRequest request(m_queue.front().url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setTransferTimeout(10'000);
    QNetworkReply* reply = m_network->post(request, m_queue.front().body);
    connect(reply, &QNetworkReply::readyRead, reply, [reply] { reply->readAll(); });
    connect(reply, &QNetworkReply::finished, this, [this, reply, attempt] {
        reply->deleteLater();
        const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (status / 100 != 2 && attempt < 3) {
            QTimer::singleShot(attempt * attempt * 1s, this, [this, attempt] { sendFirst(attempt + 1); });
            return;
        }
        if (status / 100 == 2)
            m_isFailing = false;
        else // Not Qt's own text for an HTTP error: that repeats the URL, which is often a secret.
            noteFailure(Phrase::verbatim(status == 0 ? reply->errorString() : QString("HTTP %1").arg(status)));
        m_queue.pop_front();
        if (!m_queue.empty())
            sendFirst(1);
    });
}

} // namespace meshdeck::service
