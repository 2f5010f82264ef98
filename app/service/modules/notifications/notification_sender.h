#pragma once

#include "app/service/modules/monitoring/alarm_settings.h"
#include "models/notify/outbox.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>

class QNetworkAccessManager;

namespace meshdeck::service {

/// Joins the outbox to HTTP and SMTP. It lives on the API thread, which is the last to stop, so that it can still tell
/// of the stop. It follows no redirect.
class NotificationSender : public QObject {
public:
    using Statuses = std::map<std::string, notify::Outbox::Status>;
    /// Told of the targets as they now are, and of the notifications that need not be kept any longer.
    using OnProgress = std::function<void(const Statuses&, const std::vector<std::uint64_t>&)>;
    using Done = std::function<void(const Result<>&)>;

    NotificationSender(OnProgress onProgress, QObject* parent);
    ~NotificationSender() override;
    Q_DISABLE_COPY_MOVE(NotificationSender)

    void configure(const std::vector<api::Target>& targets, const AlarmConfig& config);
    void add(const std::vector<api::Notification>& notifications);
    /// One attempt, past the outbox.
    void send(const notify::Delivery& delivery, const Done& done);
    [[nodiscard]] bool isIdle() const { return m_outbox.isIdle(); }

private:
    void advance();
    void post(const QUrl& url, const QByteArray& body, const Done& done);

    OnProgress m_onProgress;
    notify::Outbox m_outbox;
    AlarmConfig m_config;
    QElapsedTimer m_clock;
    QTimer* m_timer;
    QNetworkAccessManager* m_network = nullptr;
    std::atomic<bool> m_isStopping = false;
    QThreadPool m_mailers;
};

} // namespace meshdeck::service
