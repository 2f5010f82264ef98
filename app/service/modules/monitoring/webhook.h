#pragma once

#include "models/api/watch.pb.h"
#include "models/base/phrase.h"

#include <QObject>
#include <QUrl>

#include <deque>
#include <functional>

class QNetworkAccessManager;

namespace meshdeck::service {

/// Posts alarms as JSON, in order, one at a time. It follows no redirect.
class Webhook : public QObject {
public:
    /// Beyond it, an alarm that is critical or about the service takes the place of another.
    static constexpr std::size_t maxQueued = 1000;

    /// `onFailure` is told once for each run of alarms that could not be delivered.
    Webhook(std::function<void(const Phrase&)> onFailure, QObject* parent);

    void post(const QUrl& url, const api::Event& alarm);
    [[nodiscard]] bool isIdle() const { return m_queue.empty(); }

private:
    struct Post {
        QUrl url;
        QByteArray body;
        bool isCritical = false;
    };

    void sendFirst(int attempt);
    void noteFailure(const Phrase& cause);

    std::function<void(const Phrase&)> m_onFailure;
    QNetworkAccessManager* m_network = nullptr;
    std::deque<Post> m_queue;
    bool m_isFailing = false;
};

} // namespace meshdeck::service
