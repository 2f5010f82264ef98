#pragma once

#include "models/api/client.h"
#include "models/base/time.h"

#include <QElapsedTimer>
#include <QTimer>

namespace meshdeck::views {

/// Keeps asking the service one question: when its topic changes, when the connection does, and at a steady beat.
/// It has one call in flight, and leaves the service idle for three times as long as the last call took.
class LiveQuery : public QObject {
public:
    struct Pace {
        QString topic;
        Duration atMost = 100ms; ///< The least time between calls that nobody asked for.
        Duration atLeast = 0s;   ///< The beat; 0 for none.
    };

    /// `make` gives the request, or nothing to skip a round. `take` gets it back with the reply.
    template <typename Request>
    static LiveQuery* start(api::Client& client, const Pace& pace, QObject* parent,
                            std::function<std::optional<Request>()> make,
                            std::function<void(const Request&, const Result<typename Request::Reply>&)> take)
    {
        auto* query = new LiveQuery(client, pace, parent);
        query->m_call = [query, &client, make = std::move(make), take = std::move(take)] {
            const std::optional<Request> request = make();
            if (request) {
                client.call(*request, query, [query, take, request](const auto& reply) {
                    take(*request, reply);
                    query->finished();
                });
            }
            return request.has_value();
        };
        return query;
    }

    /// For a request without arguments. A failure leaves the last reply standing; the status bar tells of it.
    template <typename Request>
    static LiveQuery* start(api::Client& client, const Pace& pace, QObject* parent,
                            std::function<void(const typename Request::Reply&)> take)
    {
        return start<Request>(
            client, pace, parent, [] { return Request(); },
            [take = std::move(take)](const Request&, const auto& reply) {
                if (reply)
                    take(*reply);
            });
    }

    /// Asks as soon as it can, because the question has changed.
    void refresh();
    /// Asks only while this widget is shown.
    void runWhileShown(QObject* widget);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Need { None, Soon, AtOnce };

    LiveQuery(api::Client& client, Pace pace, QObject* parent);
    void want(Need need);
    void call();
    void finished();

    Pace m_pace;
    std::function<bool()> m_call;
    QTimer m_timer;
    QElapsedTimer m_sinceCall;
    Duration m_gap{};
    Need m_need = Need::None;
    bool m_active = true;
    bool m_inFlight = false;
};

} // namespace meshdeck::views
